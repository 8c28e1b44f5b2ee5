package io.ramplan.dispatch.event;

/** Whether an aircraft is to be unloaded or loaded. */
public enum Direction {
  ARRIVAL,
  DEPARTURE
}
