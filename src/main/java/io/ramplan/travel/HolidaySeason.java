package io.ramplan.travel;

import java.time.LocalDate;

/** Local dates on which traffic is that of the holidays, both ends included. */
public record HolidaySeason(LocalDate first, LocalDate last) {
  public HolidaySeason {
    if (last.isBefore(first)) {
      throw new IllegalArgumentException(
          "the holiday season ends on " + last + ", before it begins on " + first);
    }
  }

  boolean contains(LocalDate date) {
    return !date.isBefore(first) && !date.isAfter(last);
  }
}
