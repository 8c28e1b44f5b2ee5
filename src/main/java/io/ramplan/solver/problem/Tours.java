package io.ramplan.solver.problem;

import io.ramplan.model.Plan;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Translates between the model's tours and the search's routes. */
public final class Tours {
  private final Problem problem;
  private final Map<String, Integer> taskIndex = new HashMap<>();

  public Tours(Problem problem) {
    this.problem = problem;
    for (Task task : problem.instance.tasks()) {
      taskIndex.put(task.id(), taskIndex.size());
    }
  }

  public Plan plan(List<Column> columns) {
    return new Plan(
        columns.stream().map(this::tour).sorted(Comparator.comparingInt(Tour::leave)).toList());
  }

  private Tour tour(Column column) {
    Route route = column.route();
    return new Tour(
        route.crew.formation,
        column.profile().workers,
        route.leave + problem.instance.horizonStart(),
        Arrays.stream(route.tasks).mapToObj(i -> problem.instance.tasks().get(i).id()).toList(),
        route.crew.team == null ? null : route.crew.team.id());
  }

  /** The indices of those of a tour's tasks that still exist. */
  public int[] tasksOf(Tour tour) {
    return tour.tasks().stream()
        .filter(taskIndex::containsKey)
        .distinct()
        .mapToInt(id -> taskIndex.getOrDefault(id, -1))
        .toArray();
  }

  /**
   * Who would drive an earlier tour now: its team, else the team that was since told its first
   * task, else a new team of its formation.
   */
  public Optional<Profile> profileOf(Tour tour) {
    Profile fresh = null;
    Profile told = null;
    int[] tasks = tasksOf(tour);
    for (Profile profile : problem.profiles) {
      Crew crew = profile.crew;
      boolean alike = profile.workers.equals(tour.workers());
      if (crew.team == null) {
        boolean fits = crew.formation.workers().equals(tour.formation().workers());
        fresh = fits && (alike || fresh == null) ? profile : fresh;
      } else if (crew.team.id().equals(tour.team())) {
        return Optional.of(profile);
      } else if (tasks.length > 0 && crew.toldPosition[tasks[0]] >= 0) {
        told = profile;
      }
    }
    return Optional.ofNullable(told != null ? told : fresh);
  }
}
