package io.ramplan.simulation.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Formation BASIC = new Formation("basic", Headcount.of(1, 0));
  private static final Formation SKILLED = new Formation("skilled", Headcount.of(0, 1));
  private static final Formation BOTH = new Formation("both", Headcount.of(1, 1));
  private static final Scenarios FEW = new Scenarios(10, 1);

  @Test
  void withGammaOneTheMeanAgreesWithTheExactObjective() {
    int cases = 0;
    int covered = 0;
    for (int seed = 1; cases < 40; seed++) {
      Instance instance =
          SyntheticPeaks.of(60, 15, seed).atStrength(0.6).toBuilder().workforceQuantile(1).build();
      Optional<PlanEvaluation> plan =
          Solver.solve(instance, SolveOptions.defaults().withWorkLimit(50))
              .evaluation()
              .filter(SimulationTest::costIsUncertain);
      if (plan.isPresent()) {
        SimulatedPlan played =
            Simulation.run(instance, plan.get().plan(), new Scenarios(2_000, seed));
        Estimate mean = played.objective();
        double exact = plan.get().objective();
        assertThat(played.waitingTours().value()).isZero();
        assertThat(mean.value()).isCloseTo(exact, within(2 * (mean.high() - mean.value())));
        cases++;
        covered += mean.low() <= exact && exact <= mean.high() ? 1 : 0;
      }
    }
    // A 95% interval misses 2 of 40 on average, and more than 5 about once in 70 runs.
    assertThat(covered).isGreaterThanOrEqualTo(35);
  }

  @Test
  void aTourWaitsUntilItsWorkersAreReallyBack() {
    Instance instance =
        instance(step -> Distribution.certain(3), task("a", BASIC, 0, 20), task("b", BASIC, 7, 14));

    SimulatedPlan played =
        Simulation.run(instance, new Plan(List.of(tour(BASIC, 6, "b"), tour(BASIC, 0, "a"))), FEW);

    // a ends at 3 + 4, 3 after its earliest finish. Back at 10, the worker ends b at 17, which is
    // 6 after its earliest finish and 3 late.
    assertThat(played.objectiveWithoutPenalties().value()).isEqualTo(3 + 6);
    assertThat(played.objective()).isEqualTo(new Estimate(18, 18, 18));
    assertThat(played.waitingTours().value()).isEqualTo(1);
    assertThat(played.meanServiceLevel().value()).isEqualTo(0.5);
    assertThat(played.minServiceLevel().value()).isZero();
    assertThat(played.delays().bySteps()).isEqualTo(Map.of(3, 10L));
    assertThat(played.meanDelay().value()).isEqualTo(3);
    assertThat(played.tasks().get(1).timesPastHardLatestFinish()).isEqualTo(10);
  }

  @Test
  void aTourDoesNotWaitForALevelThatItDoesNotNeed() {
    Instance instance =
        instance(
            step -> Distribution.certain(3), task("a", SKILLED, 0, 20), task("b", BASIC, 0, 20));

    SimulatedPlan played =
        Simulation.run(
            instance, new Plan(List.of(tour(SKILLED, 0, "a"), tour(BASIC, 1, "b"))), FEW);

    assertThat(played.waitingTours().value()).isZero();
  }

  @Test
  void aWaitingTourLeavesTheIdleWorkerToALaterOne() {
    Instance instance =
        instance(
                step -> Distribution.certain(3),
                task("a", BOTH, 0, 30),
                task("b", BOTH, 0, 30),
                task("c", BASIC, 0, 30))
            .toBuilder()
            .workforce(Workforce.constant(Headcount.of(2, 1)))
            .build();
    Plan plan = new Plan(List.of(tour(BOTH, 0, "a"), tour(BOTH, 1, "b"), tour(BASIC, 2, "c")));

    assertThat(Simulation.run(instance, plan, FEW).waitingTours().value()).isEqualTo(1);
  }

  @Test
  void aDriveIsDrawnFromTheBinInWhichItReallyStarts() {
    // a ends at 5 or, less often, at 7. From 7 on drives take 10, though the median says otherwise.
    Instance instance =
        instance(
            step ->
                step == 0
                    ? Distribution.of(1, 0.7, 0, 0.3)
                    : Distribution.certain(step < 7 ? 1 : 10),
            task("a", BASIC, 0, 20),
            task("b", BASIC, 0, 20));

    SimulatedPlan played =
        Simulation.run(
            instance, new Plan(List.of(tour(BASIC, 0, "a", "b"))), new Scenarios(4_000, 1));

    assertThat(played.delays().bySteps()).containsOnlyKeys(1);
    assertThat(0.7).isBetween(played.minServiceLevel().low(), played.minServiceLevel().high());
  }

  @Test
  void plansThatShareADriveSeeTheSameDrawsOfItAndAnotherSeedDiffers() {
    Instance instance =
        instance(
            step -> Distribution.of(1, 0.3, 0.4, 0.3),
            task("a", BASIC, 0, 20),
            task("b", SKILLED, 0, 20));
    Plan one = new Plan(List.of(tour(BASIC, 0, "a"), tour(SKILLED, 1, "b")));
    Plan other = new Plan(List.of(tour(SKILLED, 0, "b"), tour(BASIC, 2, "a")));
    SimulatedPlan played = Simulation.run(instance, one, FEW);

    assertThat(Simulation.run(instance, other, FEW).objectiveAbove(played))
        .isEqualTo(new Estimate(1, 1, 1));
    assertThat(Simulation.run(instance, one, new Scenarios(10, 2)).objective())
        .isNotEqualTo(played.objective());
  }

  @Test
  void eachAssumptionPicksItsValue() {
    TravelTimes travel = instance(step -> Distribution.of(1, 0.1, 0.5, 0, 0.3, 0.1)).travel();

    assertThat(TravelAssumption.values())
        .extracting(assumption -> assumption.view(travel).leg(0, "a", "b"))
        .containsExactly(
            travel.leg(0, "a", "b"),
            Distribution.certain(1),
            Distribution.certain(2),
            Distribution.certain(3),
            Distribution.certain(5));
  }

  /** An interval from 2,000 draws says little of a cost that hardly ever varies. */
  private static boolean costIsUncertain(PlanEvaluation plan) {
    return plan.tours().stream()
        .flatMap(tour -> tour.visits().stream())
        .anyMatch(visit -> visit.finish().quantile(0.1) < visit.finish().quantile(0.9));
  }

  private static Instance instance(IntFunction<Distribution> byStep, Task... tasks) {
    TravelTimes travel =
        new TravelTimes() {
          @Override
          public int binAt(int step) {
            return step;
          }

          @Override
          public Distribution leg(int bin, String from, String to) {
            return byStep.apply(bin);
          }
        };
    return Instance.builder("depot", travel, Workforce.constant(Headcount.of(1, 1)))
        .tasks(List.of(tasks))
        .build();
  }

  private static Task task(String id, Formation formation, int start, int due) {
    return new Task(id, id, start, due, due + 2, 1, List.of(new Mode(formation, 4)));
  }

  private static Tour tour(Formation formation, int leave, String... tasks) {
    return new Tour(formation, formation.workers(), leave, List.of(tasks));
  }
}
