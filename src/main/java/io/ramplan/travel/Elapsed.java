package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;

/** Time between instants as a plain number. */
final class Elapsed {
  private Elapsed() {}

  static double seconds(Instant from, Instant to) {
    return (double) (to.getEpochSecond() - from.getEpochSecond())
        + (to.getNano() - from.getNano()) / 1e9;
  }

  /** The share that is left at {@code to} of what was whole at {@code from}; 1 before that. */
  static double decay(Instant from, Instant to, Duration halfLife) {
    return Math.pow(0.5, Math.max(0, seconds(from, to)) / halfLife.toSeconds());
  }
}
