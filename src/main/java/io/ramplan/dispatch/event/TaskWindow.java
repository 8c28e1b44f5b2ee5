package io.ramplan.dispatch.event;

import java.time.Duration;
import java.time.Instant;

/** When a task may start, when it is due, and when it must be done for certain. */
public record TaskWindow(Instant earliestStart, Instant latestFinish, Instant hardLatestFinish) {
  public TaskWindow {
    Check.that(
        !latestFinish.isAfter(hardLatestFinish),
        "the hard latest finish "
            + hardLatestFinish
            + " is before the latest finish "
            + latestFinish);
    Check.that(
        Duration.between(earliestStart, hardLatestFinish).abs().toDays() < 3,
        "the window from "
            + earliestStart
            + " to "
            + hardLatestFinish
            + " is longer than three days");
  }
}
