package io.ramplan.dispatch.output;

import io.ramplan.solver.Status;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station's whole current plan.
 *
 * @param status optimal, feasible or best-effort
 * @param objective the expected cost of the work that has not begun, without the two prices
 * @param lowerBound on the objective with both prices; null unless this very problem was solved
 * @param trigger what led to it, in words
 * @param solverFailure why the solver gave no plan, if this is the repaired previous one
 * @param unassigned the ids of the tasks that the roster cannot serve
 * @param served the tasks finished since the station began
 * @param late those of them that finished after they were due, and the tasks that were given up
 * @param situation what it was made from
 */
public record StationPlan(
    String station,
    Instant at,
    long version,
    ZoneId zone,
    Status status,
    double objective,
    double breachPrice,
    double changePrice,
    @Nullable Double lowerBound,
    String trigger,
    long travelModelVersion,
    double solveSeconds,
    @Nullable String solverFailure,
    List<PlannedTour> tours,
    List<String> unassigned,
    long served,
    long late,
    @Nullable Situation situation)
    implements Output {

  /**
   * The share of its cost, with both prices, that is not proven necessary; null without a bound.
   */
  public @Nullable Double gap() {
    if (lowerBound == null) {
      return null;
    }
    double total = objective + breachPrice + changePrice;
    return status == Status.OPTIMAL || total <= lowerBound ? 0 : 1 - lowerBound / total;
  }
}
