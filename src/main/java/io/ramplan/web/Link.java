package io.ramplan.web;

import io.ramplan.dispatch.event.Event;

/** The board's connection to the service. */
public interface Link {
  /** Whether the board has heard all that was published until a moment ago. */
  boolean isCurrent();

  /** Returns once the event is stored. */
  void send(Event event);
}
