package io.ramplan.dispatch.event;

import java.time.Instant;

/**
 * Something that a station is told. Events may come late, twice, and in any order. Their
 * constructors refuse what can never be right with an {@link IllegalArgumentException}.
 */
public sealed interface Event
    permits SetupPart,
        ClockTick,
        FlightUpdate,
        GateChange,
        TravelObservation,
        CrewUpdate,
        Progress,
        DispatcherOverride {
  String station();

  /** When it was true at its source. */
  Instant at();
}
