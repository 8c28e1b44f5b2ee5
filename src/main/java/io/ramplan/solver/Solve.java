package io.ramplan.solver;

import io.ramplan.model.Instance;
import io.ramplan.model.InvalidPlanException;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Task;
import io.ramplan.model.Verifier;
import io.ramplan.solver.heuristics.LostTasks;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.search.Bpcs;
import io.ramplan.solver.search.Outcome;
import io.ramplan.solver.tree.Features;
import java.util.ArrayList;
import java.util.List;

/** One solve: decides which windows are soft, runs the search, and verifies its answer. */
final class Solve {
  /** The share of the limit that hard windows get to yield a plan before all become soft. */
  private static final double HARD_SHARE = 0.4;

  private final Instance instance;
  private final SolveOptions options;
  private final Bpcs.Settings settings;
  private final Counters counters = new Counters();
  private final Budget budget;

  Solve(Instance instance, SolveOptions options, Features features) {
    Thread caller = Thread.currentThread();
    budget =
        Budget.of(
            options.timeLimit(),
            options.workLimit(),
            () -> caller.isInterrupted() || options.cancellation().getAsBoolean());
    this.instance = instance;
    this.options = options;
    settings =
        new Bpcs.Settings(
            features,
            switch (options.pricing()) {
              case AUTO -> Bpcs.Lists.ONCE_FEW_MATTER;
              case POOL -> Bpcs.Lists.AT_ONCE;
              case LABELING -> Bpcs.Lists.NEVER;
            },
            options.threads(),
            options.previous().orElse(null));
  }

  Solution run() {
    Problem asGiven = new Problem(instance);
    try {
      return run(asGiven);
    } catch (IllegalArgumentException e) {
      // Only the line above refuses an instance. This is a failure, and must not pass for bad
      // input.
      throw new IllegalStateException("the search failed: " + e.getMessage(), e);
    }
  }

  private Solution run(Problem asGiven) {
    if (!options.bestEffort() || instance.softTasks().size() == instance.tasks().size()) {
      return solve(asGiven);
    }
    // With free breaches no task has a guarantee to lose, so it is all or nothing.
    List<String> lost = instance.prices().breach() > 0 ? LostTasks.of(asGiven) : List.of();
    Problem hardFirst = lost.isEmpty() ? asGiven : softening(lost);
    Bpcs search = new Bpcs(hardFirst, settings, counters);
    Outcome outcome =
        search.run(budget.until(() -> !search.hasPlan() && budget.shareUsed() > HARD_SHARE));
    if (outcome.plan() != null) {
      return verified(hardFirst.instance, outcome);
    }
    return solve(softening(instance.tasks().stream().map(Task::id).toList()));
  }

  private Problem softening(List<String> tasks) {
    List<String> soft = new ArrayList<>(instance.softTasks());
    soft.addAll(tasks);
    return new Problem(instance.toBuilder().softTasks(soft).build());
  }

  private Solution solve(Problem problem) {
    return verified(problem.instance, new Bpcs(problem, settings, counters).run(budget));
  }

  private Solution verified(Instance solved, Outcome outcome) {
    counters.set(Count.WORK_UNITS, budget.spentByAll() / Budget.UNIT);
    Plan plan = outcome.plan();
    if (plan == null) {
      Status status = Double.isInfinite(outcome.bound()) ? Status.INFEASIBLE : Status.UNKNOWN;
      return new Solution(status, null, outcome.bound(), budget.elapsed(), counters.asMap());
    }
    PlanEvaluation evaluation;
    try {
      evaluation = Verifier.verify(solved, plan);
    } catch (InvalidPlanException e) {
      throw new IllegalStateException("the search made an invalid plan: " + e.getMessage(), e);
    }
    double total = evaluation.total();
    if (Math.abs(total - outcome.cost()) > 1e-5 * Math.max(1, total / 100)) {
      throw new IllegalStateException(
          "the search priced a plan of " + total + " at " + outcome.cost());
    }
    double bound = outcome.bound() >= outcome.cost() ? total : Math.min(total, outcome.bound());
    Status status =
        !evaluation.breachedTasks().isEmpty()
            ? Status.BEST_EFFORT
            : Outcome.gap(total, bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    return new Solution(status, evaluation, bound, budget.elapsed(), counters.asMap());
  }
}
