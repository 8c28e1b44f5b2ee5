package io.ramplan.dispatch.event;

import java.time.Duration;

/** One way to handle an aircraft: the id of one of the station's formations, and its time. */
public record HandlingMode(String formation, Duration duration) {
  public HandlingMode {
    Check.name(formation, "a mode's formation");
    Check.range(
        duration, Duration.ofSeconds(1), Duration.ofHours(12), "the duration with " + formation);
  }
}
