package io.ramplan.travel;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One observed trip, as reported: {@link Screening} says whether it can be believed.
 *
 * @param vehicle the kind of vehicle; a baggage tug if absent
 * @param route the way that it took, where the report says so; otherwise the apron knows
 */
public record Observation(
    String origin,
    String destination,
    Instant departedAt,
    Instant arrivedAt,
    @Nullable String vehicle,
    Weather weather,
    @Nullable Route route) {
  static final String TUG = "tug";

  /** A baggage tug's trip, such as a leg that one of the station's own teams has completed. */
  public static Observation of(
      String origin, String destination, Instant departedAt, Instant arrivedAt) {
    return new Observation(origin, destination, departedAt, arrivedAt, null, Weather.UNKNOWN, null);
  }

  public double seconds() {
    return Elapsed.seconds(departedAt, arrivedAt);
  }

  /** Equal for two reports of one trip. Keys sort by arrival, so a store drops its lowest. */
  public String key() {
    String arrival = Long.toString(Math.max(0, arrivedAt.toEpochMilli()));
    return "0".repeat(Math.max(0, 15 - arrival.length()))
        + String.join(
            "|", arrival, Long.toString(departedAt.toEpochMilli()), origin, destination, kind());
  }

  String kind() {
    return vehicle == null || vehicle.isBlank() ? TUG : vehicle.strip().toLowerCase(Locale.ROOT);
  }
}
