package io.ramplan.staffing;

import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Task;
import io.ramplan.model.Verifier;
import io.ramplan.model.Workforce;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.Status;
import io.ramplan.staffing.StaffingAdvice.Smallest;
import io.ramplan.staffing.StaffingAdvice.Staffed;
import io.ramplan.staffing.Sufficiency.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Finds the smallest workforces for an instance, and prices further workers. */
public final class Staffing {
  private final SolveOptions options;
  private final BiConsumer<Headcount, Status> progress;

  /** The options limit each solve, and {@code progress} hears of each one's end. */
  public Staffing(SolveOptions options, BiConsumer<Headcount, Status> progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Advises on an instance without teams, whatever workforce it has. */
  public StaffingAdvice advise(Instance given, int furtherWorkers) {
    Headcount ample = ample(given);
    Instance instance = given;
    Sufficiency sufficiency = new Sufficiency(instance, options, progress);
    List<String> hopeless = List.of();
    if (sufficiency.of(ample) == Verdict.TOO_FEW) {
      HopelessTasks found = new HopelessTasks(given);
      hopeless = found.ids();
      instance = found.givenTime();
      sufficiency = new Sufficiency(instance, options, progress);
    }
    Frontier frontier = new Frontier(sufficiency::of, ample);
    List<Smallest> smallest = new ArrayList<>();
    for (Headcount workers : frontier.answers()) {
      Staffed staffed = cheapest(instance, workers, sufficiency.planFor(workers));
      smallest.add(new Smallest(staffed, frontier.provenSmallest(workers)));
    }
    List<List<Staffed>> further = new ArrayList<>();
    for (int level = 0; level < ample.levels() && !smallest.isEmpty(); level++) {
      further.add(reinforce(instance, smallest.get(0).staffed(), level, furtherWorkers));
    }
    return new StaffingAdvice(
        smallest, frontier.fewestPeopleProven(), frontier.complete(), further, hopeless);
  }

  static Headcount only(int level, int count, int levels) {
    return Headcount.of(
        IntStream.range(0, levels).map(each -> each == level ? count : 0).toArray());
  }

  /** A team of the top level for every task. */
  private static Headcount ample(Instance instance) {
    int levels = instance.workforce().levels();
    return only(
        levels - 1, instance.tasks().stream().mapToInt(Staffing::largestTeam).sum(), levels);
  }

  private static int largestTeam(Task task) {
    return task.modes().stream()
        .mapToInt(mode -> mode.formation().workers().total())
        .max()
        .orElseThrow();
  }

  private List<Staffed> reinforce(Instance instance, Staffed base, int level, int count) {
    List<Staffed> steps = new ArrayList<>();
    Staffed last = base;
    while (steps.size() < count) {
      Headcount workers = last.workers().plus(only(level, 1, base.workers().levels()));
      last = cheapest(instance, workers, last.plan().plan());
      steps.add(last);
    }
    return steps;
  }

  /** Never worse than the known plan, so that a further worker never seems to do harm. */
  private Staffed cheapest(Instance instance, Headcount workers, Plan known) {
    Instance staffed = instance.toBuilder().workforce(Workforce.constant(workers)).build();
    Solution solution = Solver.solve(staffed, options.withPrevious(known));
    progress.accept(workers, solution.status());
    PlanEvaluation fallback = Verifier.verify(staffed, known);
    PlanEvaluation best =
        solution
            .evaluation()
            .filter(plan -> plan.objective() <= fallback.objective())
            .orElse(fallback);
    return new Staffed(workers, best, solution.status() == Status.OPTIMAL);
  }
}
