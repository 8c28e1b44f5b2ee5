package io.ramplan.dispatch.event;

import java.time.Instant;

/** A flight's new stand. It may come before the flight. */
public record GateChange(String station, Instant at, Leg leg, String stand) implements Event {
  public GateChange {
    Check.name(stand, "the stand");
  }
}
