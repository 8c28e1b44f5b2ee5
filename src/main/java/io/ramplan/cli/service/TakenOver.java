package io.ramplan.cli.service;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The demo's flights that someone has changed on the board. The script then leaves them alone. */
final class TakenOver {
  private final Map<Leg, Instant> scripted = new HashMap<>();
  private final Set<Leg> taken = new HashSet<>();
  private Set<Leg> planned = Set.of();

  void scripted(Event event) {
    Leg leg = leg(event);
    if (leg != null) {
      scripted.put(leg, event.at());
    }
  }

  /** News that the script did not send shows in a plan, or has delayed the flight out of it. */
  void learn(StationPlan plan) {
    Situation situation = plan.situation();
    if (situation == null) {
      return;
    }
    Set<Leg> before = planned;
    planned = situation.flights().stream().map(PlannedFlight::leg).collect(Collectors.toSet());
    before.stream().filter(leg -> !planned.contains(leg)).forEach(taken::add);
    situation.flights().stream()
        .filter(
            flight -> flight.heardAt().isAfter(scripted.getOrDefault(flight.leg(), Instant.MAX)))
        .forEach(flight -> taken.add(flight.leg()));
  }

  boolean concerns(Event event) {
    return taken.contains(leg(event));
  }

  private static @Nullable Leg leg(Event event) {
    if (event instanceof FlightUpdate update) {
      return update.leg();
    }
    return event instanceof GateChange change ? change.leg() : null;
  }
}
