package io.ramplan.formats.events;

import io.ramplan.dispatch.event.Event;
import java.util.ArrayList;
import java.util.List;

/** Keeps all that a reader says, for input that is known to be small. */
public record Gathered(List<Event> events, List<String> refusals, List<String> warnings)
    implements EventSink {
  public Gathered() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  @Override
  public void accept(String place, Event event) {
    events.add(event);
  }

  @Override
  public void refuse(String message) {
    refusals.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
