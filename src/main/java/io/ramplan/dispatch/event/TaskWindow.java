package io.ramplan.dispatch.event;

import java.time.Duration;
import java.time.Instant;

/** When a task may start, when it is due, and when it must be done for certain. */
public record TaskWindow(Instant earliestStart, Instant latestFinish, Instant hardLatestFinish) {
  public TaskWindow {
    if (latestFinish.isAfter(hardLatestFinish)) {
      throw new IllegalArgumentException(
          "the hard latest finish %s is before the latest finish %s"
              .formatted(hardLatestFinish, latestFinish));
    }
    if (Duration.between(earliestStart, hardLatestFinish).abs().toDays() >= 3) {
      throw new IllegalArgumentException(
          "the window from %s to %s is longer than three days"
              .formatted(earliestStart, hardLatestFinish));
    }
  }
}
