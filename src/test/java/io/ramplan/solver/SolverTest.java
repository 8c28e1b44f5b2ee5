package io.ramplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Plan;
import io.ramplan.model.Prices;
import io.ramplan.model.Task;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();
  private static final SolveOptions BEST_EFFORT = DEFAULTS.withBestEffort(true);
  private static final Formation ONE = new Formation("one", Headcount.of(1));
  private static final Instance OVERLOADED = SyntheticPeaks.of(120, 30, 1).atStrength(0.15);

  @Test
  void noTasksNeedNoTours() {
    Solution solution = Solver.solve(oneWorker(), DEFAULTS);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().orElseThrow().tours()).isEmpty();
  }

  @Test
  void aLostTaskDoesNotCostTheOthersTheirGuarantee() {
    // "lost" cannot end before 5. Serving it first is far cheaper, but makes "kept" end at 10.
    Instance instance = oneWorker(task("lost", 2, 50), task("kept", 9, 1));
    assertThat(Solver.solve(instance, DEFAULTS).status()).isEqualTo(Status.INFEASIBLE);

    Solution guarded = Solver.solve(instance, BEST_EFFORT);
    assertThat(guarded.status()).isEqualTo(Status.BEST_EFFORT);
    assertThat(breached(guarded)).containsExactly("lost");
    assertThat(guarded.gap()).isZero();

    Instance free = instance.toBuilder().prices(Prices.DEFAULT.withBreach(0)).build();
    assertThat(breached(Solver.solve(free, BEST_EFFORT))).containsExactly("lost", "kept");
  }

  @Test
  void aPlanWithoutABreachBeatsACheaperOneWithABreach() {
    Instance instance =
        oneWorker(task("heavy", 10, 50), task("urgent", 9, 1)).toBuilder()
            .prices(Prices.DEFAULT.withBreach(0))
            .build();

    Solution solution = Solver.solve(instance, BEST_EFFORT);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().orElseThrow().tours().get(0).tasks())
        .containsExactly("urgent", "heavy");
  }

  @Test
  void aTaskThatOnlyADetourReachesInTimeIsNotLost() {
    Instance instance =
        oneWorker(task("far", 10, 0.001), task("near", 30, 50), task("heavy", 30, 90)).toBuilder()
            .travel(travel((from, to) -> to.equals("far") && !from.equals("near") ? 20 : 1))
            .build();

    assertThat(Solver.solve(instance, BEST_EFFORT).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aTeamThatCannotBeFormedIsInfeasibleEvenWithSoftWindows() {
    Instance nobody =
        oneWorker(task("a", 9, 1)).toBuilder()
            .workforce(Workforce.constant(Headcount.of(0)))
            .build();

    assertThat(Solver.solve(nobody, BEST_EFFORT).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void cancellationStillGivesAPlanUnderBestEffort() {
    Solution solution =
        Solver.solve(OVERLOADED, BEST_EFFORT.withThreads(2).withCancellation(() -> true));

    assertThat(solution.status()).isEqualTo(Status.BEST_EFFORT);
    assertThat(solution.statistics().get("work_units")).isLessThan(5);
  }

  @Test
  void aWorkLimitGivesTheSamePlanEveryTimeAndMoreWorkABetterOne() {
    Solution first = Solver.solve(OVERLOADED, BEST_EFFORT.withWorkLimit(400));
    Solution second = Solver.solve(OVERLOADED, BEST_EFFORT.withWorkLimit(400));

    assertThat(first.gap()).isPositive();
    assertThat(second.plan()).isEqualTo(first.plan());
    assertThat(total(first))
        .isLessThan(total(Solver.solve(OVERLOADED, BEST_EFFORT.withWorkLimit(5))));
  }

  @Test
  void everyLimitLeavesAValidBoundAndTheLastResortIsReached() {
    Instance tight = SyntheticPeaks.of(120, 30, 1).atStrength(0.5);
    Solution proven = Solver.solve(tight, DEFAULTS);
    assertThat(proven.status()).isEqualTo(Status.OPTIMAL);

    long lastResorts = 0;
    for (long work = 1; work < proven.statistics().get("work_units"); work += 1 + work / 2) {
      Solution stopped = Solver.solve(tight, DEFAULTS.withWorkLimit(work));
      assertThat(stopped.status()).isNotEqualTo(Status.INFEASIBLE);
      assertThat(stopped.lowerBound()).isLessThan(total(proven) + 1e-4);
      lastResorts += stopped.statistics().get("early_terminations");
    }
    assertThat(lastResorts).isPositive();
  }

  @Test
  void aWarmStartIsAtOnceAsGoodAsThePreviousPlan() {
    Instance instance = SyntheticPeaks.of(90, 30, 1).atStrength(0.5);
    Solution before = Solver.solve(instance, DEFAULTS);
    Plan previous = before.plan().orElseThrow();
    SolveOptions noTime = DEFAULTS.withCancellation(() -> true);

    assertThat(total(Solver.solve(instance, noTime.withPrevious(previous))))
        .isCloseTo(total(before), within(1e-9));
    assertThat(total(Solver.solve(instance, noTime))).isGreaterThan(total(before) + 1);
  }

  @Test
  void aPreviousPlanOfAnotherInstanceDoesNoHarm() {
    Plan foreign = Solver.solve(OVERLOADED, BEST_EFFORT.withWorkLimit(1)).plan().orElseThrow();
    Instance instance = SyntheticPeaks.of(60, 20, 2).atStrength(0.7);

    assertThat(total(Solver.solve(instance, DEFAULTS.withPrevious(foreign))))
        .isCloseTo(total(Solver.solve(instance, DEFAULTS)), within(1e-4));
  }

  @Test
  void aFailureOnAnotherThreadIsNotSwallowed() {
    Thread caller = Thread.currentThread();
    AtomicInteger failures = new AtomicInteger();
    SolveOptions failing =
        BEST_EFFORT
            .withThreads(2)
            .withCancellation(
                () -> {
                  if (!Thread.currentThread().equals(caller) && failures.incrementAndGet() == 1) {
                    throw new ArithmeticException("broken");
                  }
                  return false;
                });

    assertThatThrownBy(() -> Solver.solve(OVERLOADED, failing))
        .isInstanceOf(IllegalStateException.class)
        .hasRootCauseMessage("broken");
  }

  private static double total(Solution solution) {
    return solution.evaluation().map(plan -> plan.total()).orElse(Double.POSITIVE_INFINITY);
  }

  private static List<String> breached(Solution solution) {
    return solution.evaluation().orElseThrow().breachedTasks().stream().map(Task::id).toList();
  }

  private static Task task(String id, int due, double weight) {
    return new Task(id, id, 0, due, due + 3, weight, List.of(new Mode(ONE, 4)));
  }

  /** Every drive takes one step. */
  private static Instance oneWorker(Task... tasks) {
    return Instance.builder("depot", travel((from, to) -> 1), Workforce.constant(Headcount.of(1)))
        .tasks(List.of(tasks))
        .build();
  }

  private static TravelTimes travel(ToIntBiFunction<String, String> steps) {
    return TravelTimes.withoutBins((from, to) -> Distribution.certain(steps.applyAsInt(from, to)));
  }
}
