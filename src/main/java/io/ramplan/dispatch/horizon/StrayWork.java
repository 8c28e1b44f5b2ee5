package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Work that a team began although it was cancelled, as when the messages crossed. It is not moved,
 * and its people are busy, until it should long be over.
 */
record StrayWork(String task, List<Person> people, Instant back) {
  static List<StrayWork> find(StationState state, Roster roster, Instant now) {
    Setup setup = state.requireSetup();
    List<StrayWork> found = new ArrayList<>();
    for (LiveTeam team : state.teams().values()) {
      if (team.told().kind() != Assignment.Kind.CANCELLED) {
        continue;
      }
      List<Person> people = roster.present(team.workersLetGo(), now);
      for (Flight flight : Itinerary.worked(team, state.flights())) {
        Flight.Work work = Objects.requireNonNull(flight.work());
        Optional.ofNullable(new Demands(state).open(flight, now))
            .flatMap(
                demand ->
                    demand.durationWith(
                        Person.count(people, setup.profile().levels().size()), setup))
            .map(
                duration ->
                    new WayHome(state, now).from(work.place(), work.startedAt().plus(duration)))
            .filter(now::isBefore)
            .ifPresent(back -> found.add(new StrayWork(flight.id(), people, back)));
      }
    }
    return found;
  }
}
