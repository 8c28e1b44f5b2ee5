package io.ramplan.dispatch.event;

/** Whether a flight needs handling here. Only an operating one does. */
public enum FlightStatus {
  OPERATING,
  CANCELLED,
  DIVERTED
}
