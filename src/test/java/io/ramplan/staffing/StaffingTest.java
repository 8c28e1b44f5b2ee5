package io.ramplan.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Workforce;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.Status;
import io.ramplan.staffing.StaffingAdvice.Smallest;
import io.ramplan.staffing.StaffingAdvice.Staffed;
import io.ramplan.staffing.Sufficiency.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffingTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();
  private static final Staffing STAFFING = new Staffing(OPTIONS, (workers, status) -> {});
  private static final Headcount AMPLE = Headcount.of(0, 0, 40);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theSolverConfirmsEachAnswer(long seed) {
    Instance instance = SyntheticPeaks.of(60, 10, seed).instance();

    StaffingAdvice advice = STAFFING.advise(instance, 2);

    assertThat(advice.complete()).isTrue();
    assertThat(advice.smallest()).isNotEmpty().allMatch(Smallest::proven);
    for (Smallest each : advice.smallest()) {
      Headcount workers = each.staffed().workers();
      assertThat(status(instance, workers)).isEqualTo(Status.OPTIMAL);
      for (int level = 0; level < 3; level++) {
        if (workers.at(level) > 0) {
          assertThat(status(instance, workers.minus(Staffing.only(level, 1, 3))))
              .isEqualTo(Status.INFEASIBLE);
        }
      }
    }
    double base = advice.smallest().get(0).staffed().plan().objective();
    for (List<Staffed> steps : advice.further()) {
      assertThat(steps.get(1).plan().objective())
          .isLessThanOrEqualTo(steps.get(0).plan().objective())
          .isLessThan(base);
    }
  }

  @Test
  void findsEveryWeakestWorkforce() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      List<Headcount> needs =
          Stream.generate(
                  () -> Headcount.of(random.nextInt(9), random.nextInt(6), random.nextInt(4)))
              .limit(1 + random.nextInt(6))
              .distinct()
              .toList();

      Frontier frontier =
          new Frontier(
              workers ->
                  needs.stream().anyMatch(workers::canForm) ? Verdict.ENOUGH : Verdict.TOO_FEW,
              AMPLE);

      assertThat(frontier.complete()).isTrue();
      assertThat(frontier.fewestPeopleProven()).isTrue();
      assertThat(frontier.answers())
          .containsExactlyInAnyOrderElementsOf(
              needs.stream()
                  .filter(need -> needs.stream().filter(need::canForm).count() == 1)
                  .toList());
    }
  }

  @Test
  void anUndecidedSolveProvesNothing() {
    Headcount need = Headcount.of(4, 2, 1);

    Frontier frontier =
        new Frontier(
            workers ->
                workers.canForm(need)
                    ? Verdict.ENOUGH
                    : workers.total() == 6 ? Verdict.UNDECIDED : Verdict.TOO_FEW,
            AMPLE);

    assertThat(frontier.answers()).containsExactly(need);
    assertThat(frontier.provenSmallest(need)).isFalse();
    assertThat(frontier.complete()).isFalse();
    assertThat(frontier.fewestPeopleProven()).isFalse();
  }

  @Test
  void aTaskThatNobodyCouldServeInTimeIsNamedAndTheRestAreStillStaffed() {
    Instance peak = SyntheticPeaks.of(60, 10, 1).instance();
    List<Task> tasks = new ArrayList<>(peak.tasks());
    Task first = tasks.get(0);
    int tooSoon = first.earliestFinish() - 1;
    tasks.set(
        0,
        new Task(
            first.id(), first.place(), first.earliestStart(), tooSoon, tooSoon, 1, first.modes()));

    StaffingAdvice advice = STAFFING.advise(peak.toBuilder().tasks(tasks).build(), 0);

    assertThat(advice.hopeless()).containsExactly(first.id());
    assertThat(advice.smallest()).isNotEmpty();
  }

  private static Status status(Instance instance, Headcount workers) {
    return Solver.solve(
            instance.toBuilder().workforce(Workforce.constant(workers)).build(), OPTIONS)
        .status();
  }
}
