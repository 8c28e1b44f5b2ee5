package io.ramplan.simulation;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.Leg;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One flight, and how its day really ended.
 *
 * @param leg has its scheduled time
 * @param terminal empty if the airport has only one
 * @param finalTime the in-block time, or the off-block time if loading does not hold it up
 */
public record DayFlight(
    Leg leg,
    String terminal,
    Instant finalTime,
    @Nullable String stand,
    FlightStatus status,
    @Nullable String aircraftType,
    @Nullable Leg inbound) {
  public Instant scheduled() {
    return Objects.requireNonNull(leg.scheduled());
  }
}
