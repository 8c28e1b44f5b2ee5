package io.ramplan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.model.Instance;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Status;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContenderTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"RAMPLAN", "ANNEALING"})
  void everyExactRivalReachesRamplansAnswer(Contender rival) {

    for (int seed = 1; seed <= 3; seed++) {
      for (double strength : new double[] {0.2, 0.5, 0.7}) {
        Instance instance = SyntheticPeaks.of(60, 10, seed).atStrength(strength);
        Attempt expected = Contender.RAMPLAN.run(instance, SolveOptions.defaults());
        Attempt actual = rival.run(instance, SolveOptions.defaults());

        assertThat(actual.status())
            .isEqualTo(expected.status())
            .isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(Math.min(actual.total(), 1e9))
            .isCloseTo(Math.min(expected.total(), 1e9), within(1e-4));
      }
    }
  }

  @Test
  void annealingImprovesOnItsFirstPass() {
    Instance overloaded = SyntheticPeaks.of(60, 30, 1).atStrength(0.15);

    assertThat(anneal(overloaded, 2_000).total()).isLessThan(anneal(overloaded, 0).total());
  }

  private static Attempt anneal(Instance instance, int moves) {
    AtomicInteger made = new AtomicInteger();
    return Contender.ANNEALING.run(
        instance, SolveOptions.defaults().withCancellation(() -> made.incrementAndGet() > moves));
  }
}
