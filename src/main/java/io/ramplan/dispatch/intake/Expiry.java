package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;

/** Forgets what is over, so that a station's state does not grow with its age. */
public record Expiry(StationState state, Instant now, Instant wall) {
  /** Far longer than a task stays open, so that a late repeat cannot bring a served one back. */
  private static final Duration FLIGHTS = Duration.ofHours(24);

  private static final Duration TEAMS = Duration.ofHours(3);
  private static final Duration WORKERS = Duration.ofDays(30);

  /** A team that set off home this long ago is back, whether or not it said so. */
  private static final Duration SILENT_RETURN = Duration.ofMinutes(45);

  public void sweep() {
    state.flights().values().stream()
        .filter(flight -> over(flight.facts().lastRelevant(), FLIGHTS))
        .toList()
        .forEach(state.flights()::remove);
    state.givenUp().removeIf(task -> state.flights().get(task) == null);
    state.teams().removeIf(team -> team.endedAt() != null && over(team.endedAt(), TEAMS));
    state.workers().removeIf(worker -> over(worker.lastRelevant(), WORKERS));
    for (LiveTeam team : state.activeTeams()) {
      LiveTeam.Whereabouts seen = team.whereabouts();
      if (seen != null
          && over(seen.departs(), SILENT_RETURN)
          && Itinerary.next(team, state.flights()) == null
          && Itinerary.worked(team, state.flights()).stream().allMatch(Flight::served)) {
        state.put(team.endingAt(now));
        new Backlog(state).note(wall);
      }
    }
  }

  private boolean over(Instant time, Duration kept) {
    return time.plus(kept).isBefore(now);
  }
}
