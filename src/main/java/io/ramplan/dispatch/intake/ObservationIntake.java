package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Refusal;
import io.ramplan.travel.Screening;
import java.time.Instant;
import java.util.Optional;

/** Keeps the newest observations for the next fit. Those that come before the set-up wait. */
public record ObservationIntake(StationState state) {
  /** Stores a trip, or says why not. */
  public Optional<Refusal> offer(Observation trip, Instant now) {
    Setup setup = state.setup();
    boolean stored = state.observations().get(trip.key()) != null;
    Optional<Refusal> refusal =
        setup == null
            ? Optional.of(Refusal.REPEAT).filter(repeat -> stored)
            : Screening.check(trip, setup.apron(), now, stored);
    if (refusal.isEmpty()) {
      if (state.observations().full()) {
        state.observations().removeFirst();
      }
      state.observations().put(trip.key(), trip);
      state.add(StationState.Count.OBSERVATIONS, 1);
    }
    return refusal;
  }

  public void apply(TravelObservation event, Instant now) {
    Observation trip = event.trip();
    Optional<Refusal> refusal = offer(trip, now);
    if (refusal.isPresent()) {
      throw new RefusedEventException(
          refusal.get().label(),
          "the trip from %s to %s at %s is refused: %s"
              .formatted(
                  trip.origin(),
                  trip.destination(),
                  trip.departedAt(),
                  refusal.get().explanation()));
    }
  }
}
