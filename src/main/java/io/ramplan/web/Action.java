package io.ramplan.web;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a dispatcher asks for. Times are absolute, so that asking twice does no more than once.
 *
 * @param subject the id of the task or the worker
 * @param time the flight's new time, or the absence's end
 * @param target the stand or the team
 */
record Action(Kind kind, String subject, @Nullable Instant time, @Nullable String target) {
  enum Kind {
    DELAY,
    STAND,
    PIN,
    UNPIN,
    ABSENT,
    BACK
  }
}
