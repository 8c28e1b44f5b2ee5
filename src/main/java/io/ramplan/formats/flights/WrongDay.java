package io.ramplan.formats.flights;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;

/** Mends the time of a flight that slipped past midnight but kept its scheduled date. */
public final class WrongDay {
  private static final Duration NEVER_THIS_EARLY = Duration.ofHours(12);

  private WrongDay() {}

  /** The time, or the same time on the next day. A correction is told in words. */
  public static Instant mended(Instant time, Instant scheduled, Consumer<String> told) {
    Duration early = Duration.between(time, scheduled);
    if (early.compareTo(Duration.ofDays(1).plus(NEVER_THIS_EARLY)) >= 0 || early.toDays() <= -7) {
      throw new IllegalArgumentException(
          "the time " + time + " is days from the scheduled " + scheduled);
    }
    if (early.compareTo(NEVER_THIS_EARLY) < 0) {
      return time;
    }
    told.accept("is " + early.toHours() + " hours early, so it is taken to be on the next day");
    return time.plus(Duration.ofDays(1));
  }
}
