package io.ramplan.study;

import io.ramplan.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that the study keeps of one case. Its components are the journal's keys.
 *
 * @param planners by name
 * @param foresight null unless the worst-case planner has a plan, and scenarios were foreseen
 */
record CaseResult(
    String instance,
    @Nullable Double strength,
    long digest,
    double serviceLevel,
    Map<String, Trial> planners,
    @Nullable Foresight foresight) {

  /** One planner's solve, and what became of its plan, if it had one. */
  record Trial(Status status, @Nullable Played played) {}

  /**
   * A plan over all scenarios.
   *
   * @param planned the objective that its planner expected
   * @param objectiveWhereForeseen over those scenarios only that are also solved with foresight
   * @param timesLate per task
   * @param delays how often a task was how many steps late
   */
  record Played(
      double planned,
      double objective,
      double withoutPenalties,
      double objectiveWhereForeseen,
      List<Integer> timesLate,
      Map<Integer, Long> delays,
      boolean passedHardLatestFinish) {}

  /**
   * The means over the foreseen scenarios of the best plan found for each, and of its lower bound.
   *
   * @param proven how many of those plans are optimal
   */
  record Foresight(double objective, double lowerBound, int proven) {}

  Trial trial(Planner planner) {
    return Objects.requireNonNull(planners.get(planner.name()));
  }

  Played played(Planner planner) {
    return Objects.requireNonNull(trial(planner).played());
  }

  boolean everyPlannerHasAPlan() {
    return Planner.ALL.stream().allMatch(planner -> trial(planner).played() != null);
  }
}
