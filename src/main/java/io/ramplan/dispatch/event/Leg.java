package io.ramplan.dispatch.event;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one flight's arrival here, or its departure from here. It needs one of its last three
 * components, and every one that the feed has helps to match it with other feeds.
 *
 * @param suffix the operational suffix, or empty
 * @param otherAirport the airport at the leg's other end
 * @param originDate the date of departure from the flight's origin
 * @param scheduled the scheduled in-block or off-block time here
 * @param feedId the feed's own id, which wins over the rest and becomes the task's id
 */
public record Leg(
    String airline,
    int number,
    String suffix,
    Direction direction,
    String otherAirport,
    @Nullable LocalDate originDate,
    @Nullable Instant scheduled,
    @Nullable String feedId) {
  public Leg {
    Check.name(airline, "the airline");
    Check.range(number, 0, 99_999, "the flight number");
    Check.range(suffix.length(), 0, 3, "the length of the suffix");
    Check.name(otherAirport, "the other airport");
    Check.optionalName(feedId, "the feed's id");
    Check.that(
        originDate != null || scheduled != null || feedId != null,
        "flight " + airline + number + " needs an origin date, a scheduled time or a feed's id");
    airline = airline.strip().toUpperCase(Locale.ROOT);
    suffix = suffix.strip().toUpperCase(Locale.ROOT);
    otherAirport = otherAirport.strip().toUpperCase(Locale.ROOT);
  }

  /** A leg as a flight board lists it. */
  public static Leg scheduledAt(
      String airline, int number, Direction direction, String otherAirport, Instant scheduled) {
    return new Leg(airline, number, "", direction, otherAirport, null, scheduled, null);
  }

  /** The flight as people say it, such as {@code AC 744}. */
  public String label() {
    return airline + " " + number + suffix;
  }

  /** What this leg has in common with the same leg on other days. */
  public String series() {
    return airline
        + number
        + suffix
        + (direction == Direction.ARRIVAL ? "-from-" : "-to-")
        + otherAirport;
  }
}
