package io.ramplan.dispatch.event;

import java.time.Instant;

/** The time from one instant up to, but not at, another. */
public record Period(Instant from, Instant until) {
  public Period {
    Check.that(
        from.isBefore(until),
        "the period from " + from + " until " + until + " does not end after it starts");
  }

  public boolean contains(Instant time) {
    return !time.isBefore(from) && time.isBefore(until);
  }

  public boolean overlaps(Period other) {
    return from.isBefore(other.until) && other.from.isBefore(until);
  }
}
