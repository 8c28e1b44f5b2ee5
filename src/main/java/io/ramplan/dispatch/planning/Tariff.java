package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.model.Prices;
import io.ramplan.model.Task;
import io.ramplan.model.Visit;
import java.time.Duration;

/** What a plan with named people pays where the model's prices are too coarse to choose by. */
final class Tariff {
  /** The share of the breach price that a task pays for being at risk at all. */
  private static final double LEAST_RISK_SHARE = 0.2;

  /** A task counts in full if it may start within this time, and half for each such time more. */
  private static final Duration NEAR = Duration.ofMinutes(20);

  private final Prices prices;
  private final int start;
  private final double nearSteps;

  Tariff(Horizon horizon) {
    this.prices = horizon.instance().prices();
    this.start = horizon.start();
    this.nearSteps = horizon.grid().steps(NEAR);
  }

  /**
   * A far task's time will still move, and later plans can still help it, so it counts for less.
   */
  double discount(Task task) {
    return StrictMath.pow(0.5, Math.max(0, (task.earliestStart() - start) / nearSteps - 1));
  }

  /** What a task's delay and risk count for. */
  double visit(Visit visit) {
    double risk = visit.breached() ? risk(visit.task().weight(), visit.onTimeProbability()) : 0;
    return discount(visit.task()) * (visit.cost() + risk);
  }

  /** For a breached task. One that will probably still be on time is worth keeping so. */
  double risk(double weight, double onTime) {
    return prices.breach() * weight * (1 - (1 - LEAST_RISK_SHARE) * onTime);
  }

  /** For a team that is told of other people. */
  double restaffing() {
    return prices.change();
  }

  /** For a new tour, whose team will have to be told of each stop after its first. */
  double laterStops(int stops) {
    return prices.addition() * (stops - 1);
  }
}
