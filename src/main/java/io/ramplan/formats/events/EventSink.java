package io.ramplan.formats.events;

import io.ramplan.dispatch.event.Event;

/** Takes what a reader makes of a feed. Every message starts with its place in the feed. */
public interface EventSink {
  /** Takes an event from a place such as "day.csv, line 7". */
  void accept(String place, Event event);

  /** A row or a leg cannot be used, though others may be. */
  void refuse(String message);

  /** Something was assumed, corrected or rightly left out. */
  void warn(String message);
}
