package io.ramplan.formats.events;

import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.Remarks;

/** Takes what a reader makes of a feed. */
public interface EventSink extends Remarks {
  /** Takes an event from a place such as "day.csv, line 7". */
  void accept(String place, Event event);
}
