package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns crews into the teams of an instance. */
final class TeamCutter {
  private final StationState state;
  private final Grid grid;
  private final Calendar calendar;
  private final int start;
  private final Map<String, Task> untold = new HashMap<>();

  TeamCutter(StationState state, Grid grid, Calendar calendar, int start, List<Task> tasks) {
    this.state = state;
    this.grid = grid;
    this.calendar = calendar;
    this.start = start;
    tasks.forEach(task -> untold.put(task.id(), task));
  }

  List<Team> teams(Collection<Crew> crews) {
    return crews.stream()
        .filter(crew -> crew.phase() != Phase.RETURNING && !crew.dissolved())
        .map(crew -> team(crew, crews))
        .toList();
  }

  private Team team(Crew crew, Collection<Crew> crews) {
    Headcount workers = Person.count(crew.people(), state.requireSetup().profile().levels().size());
    Formation formation = new Formation(formationName(crew), workers);
    List<Stop> stops =
        Itinerary.remaining(crew.team(), state.flights()).stream()
            .filter(stop -> untold.containsKey(stop.task()))
            .toList();
    List<String> told = stops.stream().map(Stop::task).toList();
    int leave =
        Math.max(
            start,
            grid.ceiling(crew.team().told().leave())
                + (stops.isEmpty() ? 0 : noteworthyMove(stops.get(0))));
    told.forEach(untold::remove);
    if (crew.phase() == Phase.OUT) {
      int backBy =
          crew.team().declined()
              ? start
              : Math.min(calendar.freeUntil(crew.people(), start), wantedElsewhere(crew, crews));

      return new FieldTeam(crew.id(), formation, workers, crew.place(), crew.ready(), told, backBy);
    }
    // If one of its people cannot come, another will, whose shift is not known yet.
    int backBy = calendar.freeUntil(crew.people(), leave);
    boolean replaced = backBy < grid.floor(crew.team().told().back());
    return new AnnouncedTeam(
        crew.id(), formation, workers, leave, told, replaced ? Team.NO_LIMIT : backBy);
  }

  /** A team that must be told of a move anyway should leave with it, not wait at the stand. */
  private int noteworthyMove(Stop first) {
    int move =
        Objects.requireNonNull(untold.get(first.task())).earliestStart()
            - grid.ceiling(first.earliestStart());
    return Math.abs(move) >= grid.steps(HorizonCutter.NOTEWORTHY_MOVE) ? move : 0;
  }

  /** A team is given no further work that would keep its people from a team they were told of. */
  private int wantedElsewhere(Crew crew, Collection<Crew> crews) {
    int wanted =
        crews.stream()
            .filter(
                other ->
                    other.phase() == Phase.ANNOUNCED
                        && !Collections.disjoint(other.people(), crew.people()))
            .mapToInt(other -> grid.ceiling(other.team().told().leave()))
            .min()
            .orElse(Team.NO_LIMIT);
    boolean hasWorkAhead =
        Itinerary.remaining(crew.team(), state.flights()).stream()
            .anyMatch(stop -> !stop.task().equals(crew.begun()));
    return hasWorkAhead ? Team.NO_LIMIT : wanted;
  }

  private String formationName(Crew crew) {
    return state.plannedTours().stream()
        .filter(tour -> crew.id().equals(tour.team()))
        .map(PlannedTour::formation)
        .findFirst()
        .orElse(crew.id());
  }
}
