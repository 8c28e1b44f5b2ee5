package io.ramplan.solver.heuristics;

import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Tours;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries over what still fits of the tours that crews were told, and of the previous plan. */
final class Repair {
  final Draft draft;
  private final List<Integer> disturbed = new ArrayList<>();
  private final Problem problem;
  private final Tours tours;

  private Repair(Problem problem) {
    this.problem = problem;
    draft = new Draft(problem);
    tours = new Tours(problem);
  }

  static Repair of(Problem problem, @Nullable Plan previous) {
    Repair repair = new Repair(problem);
    for (Team team : problem.instance.teams()) {
      int leave = team instanceof AnnouncedTeam told ? told.leave() : 0;
      repair.carryOver(
          new Tour(team.formation(), team.workers(), leave, team.toldTasks(), team.id()));
    }
    if (previous != null) {
      previous.tours().forEach(repair::carryOver);
    }
    return repair;
  }

  CarriedOver summary() {
    List<Integer> steps = new ArrayList<>(disturbed);
    draft.unplaced.forEach(task -> steps.add(problem.earliestFinish[task]));
    return new CarriedOver(draft.columns(), steps);
  }

  private void carryOver(Tour tour) {
    Profile profile = tours.profileOf(tour).orElse(null);
    if (profile == null) {
      return;
    }
    Crew crew = profile.crew;
    int index = crew.team == null ? -1 : draft.indexOf(crew);
    long leave = (long) tour.leave() - problem.instance.horizonStart();
    for (int task : tours.tasksOf(tour)) {
      if (!draft.unplaced.contains(task)) {
        continue;
      }
      if (index >= 0) {
        append(index, task);
      } else if (leave <= Instance.MAX_STEPS && open(profile, (int) Math.max(0, leave), task)) {
        index = draft.trips.size() - 1;
      }
    }
  }

  private void append(int index, int task) {
    Trip trip = draft.trips.get(index);
    Trip longer = draft.insteadOf(trip, draft.extend(trip.last(), task));
    if (longer != null) {
      draft.replace(index, longer);
      draft.unplaced.remove(Integer.valueOf(task));
    }
  }

  /** A tour whose first task has moved later leaves later too, unless it was told otherwise. */
  private boolean open(Profile preferred, int leave, int task) {
    Crew crew = preferred.crew;
    int from = crew.team == null ? Math.max(leave, draft.sureLeave(task)) : leave;
    Trip trip = draft.staffed(draft.extend(problem.start(crew, from), task));
    if (trip == null || from != leave) {
      disturbed.add((leave + from) / 2 + crew.duration[task] / 2);
    }
    if (trip != null) {
      boolean asBefore = draft.load.fits(preferred, trip.leave, trip.back);
      draft.add(asBefore ? new Trip(problem, trip.last(), preferred) : trip);
      draft.unplaced.remove(Integer.valueOf(task));
    }
    return trip != null;
  }
}
