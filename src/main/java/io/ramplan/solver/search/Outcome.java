package io.ramplan.solver.search;

import io.ramplan.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a search found and proved.
 *
 * @param cost the plan's total as the search computed it; infinite without a plan
 * @param bound no plan costs less; infinite if there is none
 */
public record Outcome(@Nullable Plan plan, double cost, double bound) {}
