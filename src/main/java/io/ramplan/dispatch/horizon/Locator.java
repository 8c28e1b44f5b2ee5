package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.LiveTeam.Whereabouts;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.Distribution;
import io.ramplan.model.Headcount;
import io.ramplan.model.TravelTimes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds where and when each team is next free, given what it has and has not reported. */
record Locator(
    StationState state, Roster roster, Grid grid, TravelTimes travel, Instant now, int start) {

  Crew locate(LiveTeam team) {
    Setup setup = state.requireSetup();
    Whereabouts at = team.whereabouts();
    if (at == null) {
      return new Crew(
          team,
          Phase.ANNOUNCED,
          roster.named(team.told().workers()),
          null,
          setup.depot(),
          Distribution.certain(start));
    }
    List<Person> people = roster.present(team.workers(), now);
    for (Flight flight : Itinerary.worked(team, state.flights())) {
      if (!flight.served()) {
        return working(team, people, flight);
      }
    }
    String heading = Itinerary.heading(team, state);
    Stop next = Itinerary.next(team, state.flights());
    if (!at.departs().isBefore(now) || (next != null && heading.equals(at.place()))) {
      return new Crew(
          team,
          Phase.OUT,
          people,
          null,
          at.place(),
          Distribution.certain(Math.max(start, grid.ceiling(at.departs()))));
    }
    int departs = grid.ceiling(at.departs());
    Distribution arrival = travel.leg(travel.binAt(departs), at.place(), heading).plus(departs);
    // Silence means "still driving" only where an arrival would have led to a report.
    if (!setup.planning().assumeProgress()
        && (next == null || !next.earliestStart().isAfter(now))) {
      arrival = arrival.givenAtLeast(afterNow());
    }
    return new Crew(
        team,
        next == null ? Phase.RETURNING : Phase.OUT,
        people,
        null,
        heading,
        arrival.notBefore(start));
  }

  /** A team whose flight is gone, or that has lost the people for the work, is free at once. */
  private Crew working(LiveTeam team, List<Person> people, Flight flight) {
    Setup setup = state.requireSetup();
    Flight.Work work = Objects.requireNonNull(flight.work());
    Headcount workers = Person.count(people, setup.profile().levels().size());
    Optional<Duration> duration =
        Optional.ofNullable(new Demands(state).open(flight, now))
            .flatMap(demand -> demand.durationWith(workers, setup));
    if (duration.isEmpty()) {
      return new Crew(team, Phase.OUT, people, null, work.place(), Distribution.certain(start));
    }
    int finish =
        grid.ceiling(
            state.closure().finish(work.startedAt(), duration.get(), now, setup.planning()));
    return new Crew(
        team,
        Phase.OUT,
        people,
        flight.id(),
        work.place(),
        Distribution.certain(Math.max(finish, Math.max(start, afterNow()))));
  }

  private int afterNow() {
    return grid.floor(now) + 1;
  }
}
