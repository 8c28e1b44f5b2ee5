package io.ramplan.solver.search;

import io.ramplan.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a search found and proved.
 *
 * @param cost the plan's total as the search computed it; infinite without a plan
 * @param bound no plan costs less; infinite if there is none
 */
public record Outcome(@Nullable Plan plan, double cost, double bound) {
  private static final double OPTIMALITY_TOLERANCE = 1e-4;

  /** The share of a total that a bound leaves open; exactly 0 if that counts as a proof. */
  public static double gap(double total, double bound) {
    return total - bound <= OPTIMALITY_TOLERANCE ? 0 : 1 - bound / total;
  }
}
