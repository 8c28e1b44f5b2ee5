package io.ramplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Test
  void valuesOfProbabilityZeroDoNotExist() {
    Distribution steps = Distribution.of(Map.of(1, 0.0, 2, 0.5, 4, 0.5, 9, 0.0));

    assertThat(steps.quantile(0)).isEqualTo(2);
    assertThat(steps.quantile(0.6)).isEqualTo(4);
    assertThat(steps.quantile(1)).isEqualTo(4);
  }

  @Test
  void roundingDoesNotDecideAQuantile() {
    // In doubles, 0.3 + 0.6 is just under 0.9.
    assertThat(Distribution.of(1, 0.3, 0.6, 0.1).quantile(0.9)).isEqualTo(2);
    assertThat(Distribution.of(1, 1 - 1e-12, 1e-12).quantile(1)).isEqualTo(2);
  }

  @Test
  void waitingGathersTheEarlyArrivalsWhileConditioningDropsThem() {
    Distribution arrival = Distribution.of(1, 0.5, 0.5).plus(Distribution.of(1, 0.5, 0.5));

    assertThat(arrival).isEqualTo(Distribution.of(2, 0.25, 0.5, 0.25));
    assertThat(arrival.notBefore(3)).isEqualTo(Distribution.of(3, 0.75, 0.25));
    assertThat(arrival.givenAtLeast(3).probabilityOf(4)).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(arrival.givenAtLeast(7)).isEqualTo(Distribution.certain(7));
  }

  @Test
  void aSumThatIsOffByRoundingIsCorrected() {
    assertThat(Distribution.of(3, 0.9999995)).isEqualTo(Distribution.certain(3));
  }

  @Test
  void refusesWhatIsNoDistribution() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.of(0, 0.5, 0.4))
        .withMessageContaining("sum to 0.9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.of(0, -0.5, 1.5))
        .withMessageContaining("-0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.of(0, Double.NaN))
        .withMessageContaining("NaN");
  }
}
