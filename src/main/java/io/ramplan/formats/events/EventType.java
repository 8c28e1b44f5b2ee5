package io.ramplan.formats.events;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import java.util.List;
import java.util.Locale;

/** Every kind of message, in and out. Its record, its schema and its JSON share their names. */
public enum EventType {
  SETUP(SetupPart.class),
  CLOCK(ClockTick.class),
  FLIGHT(FlightUpdate.class),
  GATE(GateChange.class),
  OBSERVATION(TravelObservation.class),
  CREW(CrewUpdate.class),
  PROGRESS(Progress.class),
  OVERRIDE(DispatcherOverride.class),
  PLAN(StationPlan.class),
  ASSIGNMENT(Assignment.class),
  ALERT(Alert.class),
  DEAD_LETTER(DeadLetter.class);

  private static final List<EventType> ALL = List.of(values());
  private static final List<EventType> INPUTS = ALL.stream().filter(EventType::isInput).toList();

  private final Class<?> recordClass;
  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  EventType(Class<?> recordClass) {
    this.recordClass = recordClass;
  }

  public static EventType of(Object message) {
    for (EventType type : ALL) {
      if (type.recordClass.isInstance(message)) {
        return type;
      }
    }
    throw new IllegalArgumentException(message.getClass() + " is no kind of message");
  }

  public static List<EventType> inputs() {
    return INPUTS;
  }

  public Class<?> recordClass() {
    return recordClass;
  }

  public boolean isInput() {
    return Event.class.isAssignableFrom(recordClass);
  }

  /** The value of the key {@code type} in JSON. */
  public String word() {
    return word;
  }
}
