package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Plans with the solver, starting from the plan in force. */
public class SolverPlanner implements Planner {
  @Override
  public Answer plan(Horizon horizon, BooleanSupplier cancelled) {
    if (horizon.instance().tasks().isEmpty()) {
      return new Answer(List.of(), 0.0, Duration.ZERO);
    }
    SolveOptions options = options(horizon.setup().planning(), 1, cancelled).withBestEffort(true);
    Instance instance = horizon.instance();
    if (Repair.isWorthwhile(horizon)) {
      NamedPlan previous = Repair.best(horizon, horizon.previous());
      options = options.withPrevious(previous.plan());
      if (!previous.breached().isEmpty()) {
        // With nobody to spare, a tour that only the counts allow cannot be mended afterwards.
        instance =
            instance.toBuilder()
                .workforce(horizon.calendar().withoutHandOvers(instance.workforce()))
                .build();
      }
    }
    Solution solution = Solver.solve(instance, options);
    if (solution.plan().isEmpty() && !horizon.instance().pins().isEmpty()) {
      // The pins may be at fault. The repair puts back those that can hold, and names the others.
      Solution unpinned =
          Solver.solve(
              horizon.instance().toBuilder().pins(Map.of()).build(),
              options(horizon.setup().planning(), 4, cancelled).withBestEffort(true));
      return new Answer(
          proposals(horizon, planOf(unpinned)), null, solution.elapsed().plus(unpinned.elapsed()));
    }
    boolean whole = instance.workforce().equals(horizon.instance().workforce());
    Double bound = whole && Double.isFinite(solution.lowerBound()) ? solution.lowerBound() : null;
    return new Answer(proposals(horizon, planOf(solution)), bound, solution.elapsed());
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
