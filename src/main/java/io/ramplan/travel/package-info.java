/**
 * Internal: turns observed trips into travel-time distributions.
 *
 * <p>{@link io.ramplan.travel.Screening} refuses bad observations, {@link
 * io.ramplan.travel.TravelLearner} fits the rest, and the resulting {@link
 * io.ramplan.travel.TravelModel} serves the planner. There is no clock or thread here.
 */
@NullMarked
package io.ramplan.travel;

import org.jspecify.annotations.NullMarked;
