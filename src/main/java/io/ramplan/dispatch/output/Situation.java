package io.ramplan.dispatch.output;

import io.ramplan.dispatch.event.StationProfile;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan was made from: enough to judge it, and to write an event that changes it.
 *
 * @param staleAfter a newer plan comes by then; null if events drive the clock
 * @param levels from low to high
 * @param closure in words, while the ramp is closed
 * @param travelCoverage the share of the latest trips that kept to the time predicted for 90%
 * @param flights those of the plan's tasks
 * @param workers those on its tours, and those on shift within the horizon
 */
public record Situation(
    StationProfile.Clock clock,
    @Nullable Instant staleAfter,
    double serviceLevel,
    List<String> levels,
    @Nullable String closure,
    @Nullable Double travelCoverage,
    boolean travelModelOff,
    List<PlannedFlight> flights,
    List<RosteredWorker> workers) {}
