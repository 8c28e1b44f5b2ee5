package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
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
  private Optional<Refusal> offer(Observation trip, Instant now) {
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

  /**
   * Learns from a team's drive, if it has a report at each end, none missing between, and is
   * plausible.
   */
  void offerDrive(LiveTeam team, String to, Instant arrived) {
    LiveTeam.Whereabouts from = team.whereabouts();
    if (from != null
        && from.departs().equals(from.reportedAt())
        && !from.place().equals(to)
        && to.equals(Itinerary.heading(team, state))
        && Itinerary.worked(team, state.flights()).stream().allMatch(Flight::served)) {
      offer(Observation.of(from.place(), to, from.departs(), arrived), arrived);
    }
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
