package io.ramplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftTest {
  private static final Instant MORNING = SyntheticApron.START.plus(Duration.ofHours(10));

  @ParameterizedTest
  @CsvSource({"101, 2000", "102, 2000", "103, 0"})
  void coverageIsBackWithinHalfAnHourOfASlowdown(long seed, int history) {
    LiveApron live = new LiveApron(seed, history, MORNING);
    live.play(120, 1);
    assertThat(live.coverageAt90(1.4)).isLessThan(0.6);

    live.play(30, 1.4);

    assertThat(live.coverageAt90(1.4)).isGreaterThan(0.85);
  }

  @Test
  void theCorrectionFadesAheadAndEndsWithTheSlowdown() {
    LiveApron live = new LiveApron(104, 2000, MORNING);
    live.play(60, 1.4);
    Instant tomorrow = live.now.plus(Duration.ofDays(1));
    assertThat(live.world.coverage(live.model, 0.5, tomorrow, 1)).isCloseTo(0.5, within(0.15));

    live.play(30, 1);

    assertThat(live.world.coverage(live.model, 0.5, live.now, 1)).isCloseTo(0.5, within(0.15));
  }

  @Test
  void aSteadyApronSeldomMovesAndStaysHealthy() {
    LiveApron live = new LiveApron(105, 2000, MORNING);
    assertThat(live.model.health().off()).isFalse();

    live.play(240, 1);

    TravelHealth health = live.model.health();
    assertThat(live.model.version()).as("versions in 48 refits").isLessThan(8);
    assertThat(health.off()).isFalse();
    assertThat(health.coverage(0.9)).isCloseTo(0.9, within(0.07));
    assertThat(health.pinballLoss(0.5)).isGreaterThan(health.pinballLoss(0.9));
  }

  @Test
  void theModelIsOffWhileAJamOutrunsItAndThenRecovers() {
    LiveApron live = new LiveApron(106, 2000, MORNING);
    live.play(60, 1);

    for (double factor : new double[] {1.4, 2, 2.8}) {
      live.play(20, factor);
    }
    assertThat(live.model.health().off()).isTrue();
    assertThat(live.model.health().describe()).contains("is off", "slower than predicted");

    live.play(240, 2.8);
    assertThat(live.model.health().off()).isFalse();
  }

  @Test
  void oneParkedTugMovesNothing() {
    SyntheticApron world = new SyntheticApron(40, 107);
    List<Observation> trips =
        world.trips(2000, MORNING.minus(Duration.ofHours(73)), Duration.ofDays(3), 1);
    TravelModel before = TravelLearner.refit(TravelModel.prior(), world.apron, trips, MORNING);
    trips.add(Observation.of("S0", "S1", MORNING.minusSeconds(3600), MORNING));

    assertThat(TravelLearner.refit(before, world.apron, trips, MORNING).movedFrom(before))
        .isFalse();
  }
}
