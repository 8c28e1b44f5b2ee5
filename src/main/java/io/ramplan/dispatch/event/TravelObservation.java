package io.ramplan.dispatch.event;

import io.ramplan.travel.Observation;
import java.time.Instant;

/** One drive over the apron, as somebody measured it. */
public record TravelObservation(String station, Instant at, Observation trip) implements Event {}
