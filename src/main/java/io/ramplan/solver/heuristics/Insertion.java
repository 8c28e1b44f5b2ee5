package io.ramplan.solver.heuristics;

import io.ramplan.solver.heuristics.Draft.Trip;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Leg;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Stop;
import org.jspecify.annotations.Nullable;

/** Finds the best way to add one task to a draft: at the end of a tour, or on a new one. */
final class Insertion {
  private final Draft draft;
  private final Problem problem;
  private final int task;

  /** What keeping one worker busy for a step is taken to cost the other tasks. */
  private final double workerPrice;

  private double bestScore = Double.POSITIVE_INFINITY;
  private @Nullable Stop bestStop;
  private @Nullable Profile bestNewTeam;
  private int bestTrip = -1;

  /** The ticks that the search took. */
  long work;

  Insertion(Draft draft, int task, double workerPrice) {
    this.draft = draft;
    this.problem = draft.problem;
    this.task = task;
    this.workerPrice = workerPrice;
    for (int index = 0; index < draft.trips.size(); index++) {
      considerAppending(index);
    }
    for (Crew crew : problem.crews) {
      if (crew.duration[task] > 0
          && !crew.isInField()
          && (crew.team == null || draft.indexOf(crew) < 0)) {
        considerNewTour(crew);
      }
    }
  }

  boolean isPossible() {
    return bestStop != null;
  }

  void apply() {
    if (bestStop != null && bestNewTeam != null) {
      draft.add(draft.trip(bestStop, bestNewTeam));
    } else if (bestStop != null) {
      draft.replace(bestTrip, bestStop);
    }
  }

  private void considerAppending(int index) {
    Trip trip = draft.trips.get(index);
    Stop last = trip.last();
    int duration = last.crew.duration[task];
    work += 15;
    if (duration == 0
        || (!problem.soft[task] && last.max() + duration > problem.hardLatestFinish[task])) {
      return;
    }
    Leg leg = problem.legTo(last, task);
    double rate = workerPrice * trip.profile().usage[0];
    int opens = problem.earliestStart[task];
    int planned = Math.max(last.planned + leg.planned, opens) + duration;
    double least = problem.costOfFinishing(task, Math.max(last.mean + leg.mean, opens) + duration);
    if (least + last.crew.price[task] + rate * (planned - trip.back()) >= bestScore
        || !draft.load.fits(trip.profile(), trip.back(), planned)) {
      return;
    }
    work += 250;
    Stop stop = problem.extend(last, task);
    if (stop != null && draft.allows(trip, stop)) {
      note(stop.cost - last.cost + rate * (problem.back(stop) - trip.back()), stop, null, index);
    }
  }

  private void considerNewTour(Crew crew) {
    int duration = crew.duration[task];
    int opens = Math.max(0, problem.earliestStart[task]);
    double rate = workerPrice * crew.base().usage[0];
    int leave = Math.max(0, opens - legOut(opens).max);
    while (leave > 0 && leave + legOut(leave).max > opens) {
      leave--;
    }
    if (crew.toldLeave >= 0) {
      tryLeaving(crew, crew.toldLeave, rate);
    }
    int last =
        problem.soft[task]
            ? Math.max(opens, draft.load.settledFrom())
            : problem.hardLatestFinish[task];
    while (leave <= last) {
      Leg leg = legOut(leave);
      double least = problem.costOfFinishing(task, Math.max(leave + leg.mean, opens) + duration);
      if (least + crew.price[task] + rate * (duration + leg.planned) >= bestScore) {
        return;
      }
      int finish = Math.max(leave + leg.planned, opens) + duration;
      int blocked = draft.load.lastShortage(crew.base(), leave, finish);
      work += 60;
      // Once nobody need wait, leaving later saves no worker time.
      if (blocked < 0 && tryLeaving(crew, leave, rate) && leave + leg.planned >= opens) {
        return;
      }
      leave = Math.max(leave, blocked) + 1;
    }
  }

  private boolean tryLeaving(Crew crew, int leave, double rate) {
    work += 250;
    Stop stop = problem.extend(problem.start(crew, leave), task);
    if (stop == null || !problem.mayEndAt(stop)) {
      return false;
    }
    int back = problem.back(stop);
    Profile workers = draft.load.weakestThatFits(crew, leave, back);
    if (workers != null) {
      note(stop.cost + rate * (back - leave), stop, workers, -1);
    }
    return workers != null;
  }

  private Leg legOut(int leave) {
    return problem.legs.at(leave, Problem.DEPOT, problem.place[task]);
  }

  private void note(double score, Stop stop, @Nullable Profile newTeam, int trip) {
    if (score < bestScore) {
      bestScore = score;
      bestStop = stop;
      bestNewTeam = newTeam;
      bestTrip = trip;
    }
  }
}
