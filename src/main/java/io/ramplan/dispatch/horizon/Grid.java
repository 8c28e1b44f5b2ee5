package io.ramplan.dispatch.horizon;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Turns instants into whole steps and back. */
public record Grid(Instant origin, Duration step) {
  private static final int FAR = 100_000_000;

  /** The grid whose step 0 is the start of the present hour. All of them share their boundaries. */
  public static Grid around(Instant now, Duration step) {
    return new Grid(now.truncatedTo(ChronoUnit.HOURS), step);
  }

  public int floor(Instant time) {
    long steps = Math.floorDiv(time.getEpochSecond() - origin.getEpochSecond(), step.toSeconds());
    return (int) Math.max(-FAR, Math.min(FAR, steps));
  }

  public int ceiling(Instant time) {
    return floor(time.minusNanos(1)) + 1;
  }

  /** The whole steps that cover a duration. */
  public int steps(Duration duration) {
    return ceiling(origin.plus(duration));
  }

  public Instant time(int at) {
    return origin.plusSeconds(at * step.toSeconds());
  }
}
