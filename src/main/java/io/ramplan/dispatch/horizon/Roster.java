package io.ramplan.dispatch.horizon;

import static io.ramplan.dispatch.state.Stamped.listOf;

import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.Worker;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A station's workers as people with calendars. One whose level is not known does not count. */
final class Roster {
  private final StationState state;
  private final Map<String, Person> people = new LinkedHashMap<>();

  Roster(StationState state) {
    this.state = state;
    Map<String, String> lastTeams = new HashMap<>();
    state.teams().values().stream()
        .sorted(Comparator.comparing(team -> team.told().leave()))
        .forEach(team -> team.told().workers().forEach(worker -> lastTeams.put(worker, team.id())));
    for (Worker worker : state.workers().values()) {
      int level = state.requireSetup().levelIndex(Stamped.valueOf(worker.level()));
      if (level >= 0) {
        people.put(worker.id(), new Person(worker.id(), level, lastTeams.get(worker.id())));
      }
    }
  }

  List<Person> named(List<String> ids) {
    return ids.stream().map(people::get).filter(Objects::nonNull).toList();
  }

  List<Person> present(List<String> ids, Instant now) {
    return named(ids).stream()
        .filter(person -> !state.workers().require(person.id()).absentAt(now))
        .toList();
  }

  /** Shifts without breaks and absences, rounded on the safe side. */
  Calendar calendar(Grid grid, int start, int end) {
    Calendar calendar = new Calendar(start, end, state.requireSetup().profile().levels().size());
    for (Person person : people.values()) {
      Worker worker = state.workers().require(person.id());
      listOf(worker.shifts())
          .forEach(
              shift ->
                  calendar.release(person, grid.ceiling(shift.from()), grid.floor(shift.until())));
      Stream.concat(listOf(worker.breaks()).stream(), listOf(worker.absences()).stream())
          .forEach(
              away -> calendar.book(person, grid.floor(away.from()), grid.ceiling(away.until())));
    }
    // Who declined a tour is taken to be busy for its time, and so is not offered it again.
    for (LiveTeam team : state.teams().values()) {
      if (team.declined() && team.whereabouts() == null) {
        Assignment told = team.told();
        for (Person person :
            named(told.workers().isEmpty() ? told.workersTakenOff() : told.workers())) {
          calendar.book(person, start, grid.ceiling(told.back()));
        }
      }
    }
    return calendar;
  }
}
