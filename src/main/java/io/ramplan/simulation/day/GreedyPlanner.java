package io.ramplan.simulation.day;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.dispatch.planning.Draft;
import io.ramplan.dispatch.planning.Planner;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Visit;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A competent dispatcher with no solver. At every update it goes through the open tasks by due
 * time, and gives each to the team that can finish it first: one that is out, or a new one of any
 * formation. Among equals it takes the one that keeps people busy least. A team that is heading for
 * an aircraft keeps it, unless it would have to wait long.
 */
final class GreedyPlanner implements Planner {
  private static final int LONGEST_WAIT_STEPS = 5;

  private static final Comparator<Draft.Option> FINISHES_FIRST =
      Comparator.comparingInt(GreedyPlanner::finish).thenComparingInt(Draft.Option::addedEffort);

  @Override
  public Answer plan(Horizon horizon, BooleanSupplier cancelled) {
    Draft draft = new Draft(horizon);
    for (Team team : horizon.instance().teams()) {
      if (team instanceof FieldTeam out) {
        draft.sendOn(
            out,
            out.toldTasks().stream()
                .limit(1)
                .filter(id -> aboutToStart(out, horizon.instance().task(id)))
                .toList());
      }
    }
    Set<String> kept =
        draft.tours().stream()
            .flatMap(tour -> tour.tour().tasks().stream())
            .collect(Collectors.toSet());
    for (Task task :
        horizon.instance().tasks().stream()
            .filter(each -> !kept.contains(each.id()))
            .sorted(Comparator.comparingInt(Task::latestFinish))
            .toList()) {
      Stream.concat(draft.extensions(task, false), draft.newTours(task).stream())
          .min(FINISHES_FIRST)
          .ifPresent(draft::take);
    }
    // With no names attached, a team that was told of a tour keeps its people.
    List<Proposal> tours =
        draft.tours().stream()
            .map(tour -> horizon.proposal(tour.tour(), tour.team(), List.of()))
            .toList();
    return new Answer(tours, null, Duration.ZERO);
  }

  @Override
  public boolean yieldsToPrevious() {
    return false;
  }

  private static boolean aboutToStart(FieldTeam team, Task task) {
    return task.place().equals(team.place())
        && task.earliestStart() <= team.ready().max() + LONGEST_WAIT_STEPS;
  }

  private static int finish(Draft.Option option) {
    List<Visit> visits = option.tour().evaluation().visits();
    return visits.get(visits.size() - 1).finish().median();
  }
}
