package io.ramplan.dispatch.event;

import java.time.Instant;

/** Moves the clock of a station that is driven by events to {@code at}. It never moves back. */
public record ClockTick(String station, Instant at) implements Event {}
