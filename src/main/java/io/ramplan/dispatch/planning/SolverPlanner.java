package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.problem.Budget;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Plans with the solver, starting from the plan in force, and then searches on with names. */
public class SolverPlanner implements Planner {
  /**
   * A work limit is the solver's. The named search, if it is needed, may do this many times as
   * much.
   */
  private static final int SEARCH_WORK_FACTOR = 6;

  /** The named search ends by itself well within this, so a long time limit is the solver's. */
  private static final Duration LONGEST_AFTER_SOLVER = Duration.ofSeconds(2);

  /** The solver's tours, which count heads and name nobody, and its bound if that holds. */
  private record Counted(List<Proposal> tours, @Nullable Double bound) {}

  @Override
  public Answer plan(Horizon horizon, BooleanSupplier cancelled) {
    if (horizon.instance().tasks().isEmpty()) {
      return new Answer(List.of(), 0.0, Duration.ZERO);
    }
    PlanningSettings settings = horizon.setup().planning();
    Duration afterSolver =
        Collections.min(List.of(settings.timeLimit().dividedBy(2), LONGEST_AFTER_SOLVER));
    // Half of that time is left for verifying what the search found.
    Budget search =
        Budget.of(
            settings.timeLimit().minus(afterSolver.dividedBy(2)),
            settings.workLimit() == 0
                ? Long.MAX_VALUE
                : Math.min(settings.workLimit(), Integer.MAX_VALUE) * SEARCH_WORK_FACTOR,
            cancelled);
    NamedPlan previous =
        Repair.isWorthwhile(horizon) ? Repair.best(horizon, horizon.previous()) : null;
    Duration forSolver = settings.timeLimit().minus(afterSolver).minus(search.elapsed());
    Counted counted =
        solve(
            horizon,
            previous,
            options(settings, 1, cancelled)
                .withBestEffort(true)
                .withTimeLimit(Collections.max(List.of(forSolver, Duration.ofMillis(1)))));

    NamedPlan solved = Repair.best(horizon, counted.tours());
    NamedPlan plan = previous == null ? solved : previous.unlessBeatenBy(solved);
    if (!solved.leavesNothingToGain(counted.bound()) && !search.isOver()) {
      plan = NamedSearch.improve(horizon, plan, search);
    }
    return new Answer(plan.proposals(horizon), counted.bound(), search.elapsed());
  }

  private static Counted solve(
      Horizon horizon, @Nullable NamedPlan previous, SolveOptions options) {
    Instance instance = horizon.instance();
    if (previous != null && !previous.breached().isEmpty()) {
      // With nobody to spare, a tour that only the counts allow cannot be mended afterwards.
      instance =
          instance.toBuilder()
              .workforce(horizon.calendar().withoutHandOvers(instance.workforce()))
              .build();
    }
    Solution solution =
        Solver.solve(instance, previous == null ? options : options.withPrevious(previous.plan()));
    if (solution.plan().isEmpty() && !instance.pins().isEmpty()) {
      // The pins may be at fault. The repair puts back those that can hold, and names the others.
      Solution unpinned =
          Solver.solve(
              horizon.instance().toBuilder().pins(Map.of()).build(),
              options.withTimeLimit(
                  Collections.max(
                      List.of(options.timeLimit().dividedBy(4), Duration.ofMillis(1)))));
      return new Counted(proposals(horizon, planOf(unpinned)), null);
    }
    boolean whole = instance.workforce().equals(horizon.instance().workforce());
    Double bound = whole && Double.isFinite(solution.lowerBound()) ? solution.lowerBound() : null;
    return new Counted(proposals(horizon, planOf(solution)), bound);
  }

  private static Plan planOf(Solution solution) {
    return solution
        .plan()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the solver ended without a plan, with the status " + solution.status()));
  }

  /** The station's limits, for one of {@code shares} solves that must keep them together. */
  static SolveOptions options(PlanningSettings settings, int shares, BooleanSupplier cancelled) {
    SolveOptions options =
        SolveOptions.defaults()
            .withTimeLimit(settings.timeLimit().dividedBy(shares))
            .withCancellation(cancelled);
    return settings.workLimit() == 0
        ? options
        : options.withWorkLimit(Math.max(1, settings.workLimit() / shares));
  }

  static List<Proposal> proposals(Horizon horizon, Plan plan) {
    return plan.tours().stream()
        .map(tour -> horizon.proposal(tour, tour.team(), List.of()))
        .toList();
  }
}
