package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.state.Setup;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The problem of the coming hour, cut from a station at one instant. Nothing changes it, so any
 * thread may read it; copy its calendar to book people.
 *
 * @param demands of the instance's tasks, and of those that the roster cannot form a team for
 * @param overflow the number of open tasks for which it has no room
 * @param calendar without the teams in the field, except for those on their way home
 * @param crews every team that is not back, by id
 * @param refusedPins for each pinned task whose pin cannot hold, the reason
 * @param previous the tours of the plan in force
 */
public record Horizon(
    Instant now,
    Grid grid,
    Setup setup,
    Instance instance,
    Map<String, Demand> demands,
    int overflow,
    Calendar calendar,
    Map<String, Crew> crews,
    Map<String, String> refusedPins,
    List<Proposal> previous) {

  public int start() {
    return instance.horizonStart();
  }

  public Crew crew(String id) {
    return Objects.requireNonNull(crews.get(id), id);
  }

  public Demand demand(String id) {
    return Objects.requireNonNull(demands.get(id), id);
  }

  /** The instance's team with this id, if it has one. */
  public @Nullable Team team(@Nullable String id) {
    return instance.teams().stream().filter(team -> team.id().equals(id)).findFirst().orElse(null);
  }

  /** The latest step at which a team can leave the depot and surely be there for a task's start. */
  public int timelyLeave(Task task) {
    TravelTimes travel = instance.travel();
    int leave = task.earliestStart();
    while (leave > start()
        && leave + travel.leg(travel.binAt(leave), instance.depot(), task.place()).max()
            > task.earliestStart()) {
      leave--;
    }
    return Math.max(start(), leave);
  }

  public Proposal proposal(Tour tour, @Nullable String team, List<Person> people) {
    return new Proposal(
        team,
        tour.formation().id(),
        setup.byLevel(tour.workers()),
        grid.time(tour.leave()),
        tour.tasks(),
        Person.ids(people));
  }

  /** This horizon with more people over {@code [from, until)}, and this task in its instance. */
  public Horizon reinforced(List<Person> people, int from, int until, Task task) {
    Calendar larger = calendar.copy();
    people.forEach(person -> larger.release(person, from, until));
    List<Task> tasks =
        Stream.concat(instance.tasks().stream(), Stream.of(task)).distinct().toList();
    Instance more =
        instance.toBuilder().workforce(workforce(larger, crews, instance)).tasks(tasks).build();
    return new Horizon(
        now, grid, setup, more, demands, overflow, larger, crews, refusedPins, previous);
  }

  /** Counts the people, those of a team that overruns its shift until it can be home included. */
  static Workforce workforce(Calendar calendar, Map<String, Crew> crews, Instance instance) {
    Calendar all = calendar.copy();
    for (Team team : instance.teams()) {
      if (team instanceof FieldTeam) {
        Tour home =
            new Tour(
                team.formation(), team.workers(), instance.horizonStart(), List.of(), team.id());
        int back = TourEvaluation.of(instance, home).back();
        Objects.requireNonNull(crews.get(team.id()))
            .people()
            .forEach(person -> all.release(person, instance.horizonStart(), back));
      }
    }
    return all.counts();
  }
}
