package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Leg;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best way to add one task to a draft: anywhere on a tour, or on a new one. Places on
 * tours are ranked by mean times, and only the promising ones are evaluated exactly.
 */
final class Insertion {
  private record Place(int trip, int after, Stop from, double estimate) {}

  /** On a longer tour only the last places are tried, since each one shifts all that follow. */
  private static final int MOST_PLACES = 30;

  private final Draft draft;
  private final Problem problem;
  private final int task;

  /** What keeping one worker busy for a step is taken to cost the other tasks. */
  private final double workerPrice;

  private final int sureLeave;
  private double bestScore = Double.POSITIVE_INFINITY;
  private @Nullable Trip best;
  private int replaces = -1;

  /** In a hurry, only the ends of tours are tried. */
  Insertion(Draft draft, int task, double workerPrice, boolean hurried) {
    this.draft = draft;
    this.problem = draft.problem;
    this.task = task;
    this.workerPrice = workerPrice;
    sureLeave = draft.sureLeave(task);
    List<Place> places = new ArrayList<>();
    for (int index = 0; index < draft.trips.size(); index++) {
      collectPlaces(index, hurried, places);
    }
    places.sort((a, b) -> Double.compare(a.estimate, b.estimate));
    for (int k = 0; k < places.size() && places.get(k).estimate < bestScore; k++) {
      tryPlace(places.get(k));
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
    return best != null;
  }

  void apply() {
    if (best != null && replaces < 0) {
      draft.add(best);
    } else if (best != null) {
      draft.replace(replaces, best);
    }
  }

  private void collectPlaces(int index, boolean hurried, List<Place> places) {
    Trip trip = draft.trips.get(index);
    Crew crew = trip.profile.crew;
    draft.work += 10;
    int first = Math.max(0, trip.stops.length - (hurried ? 1 : MOST_PLACES));
    for (int after = first; after < trip.stops.length && crew.duration[task] > 0; after++) {
      Stop from = trip.stops[after];
      if (after == 0
          && sureLeave < trip.leave
          && draft.load.fits(trip.profile, sureLeave, trip.leave)) {
        from = problem.start(crew, sureLeave);
      }
      double estimate = estimate(trip, after, from);
      if (estimate < Double.POSITIVE_INFINITY) {
        places.add(new Place(index, after, from, estimate));
      }
    }
  }

  private double estimate(Trip trip, int after, Stop from) {
    Crew crew = from.crew;
    double rate = workerPrice * trip.profile.usage[0];
    double estimate = crew.price[task] + rate * (trip.leave - from.leave);
    double mean = from.mean;
    int max = from.max();
    int place = from.place;
    for (int position = after; position < trip.stops.length; position++) {
      draft.work += 25;
      int next = position == after ? task : trip.stops[position].task;
      Leg leg = problem.legs.at((int) mean, place, problem.place[next]);
      int opens = problem.earliestStart[next];
      mean = (mean + leg.mean > opens ? mean + leg.mean : opens) + crew.duration[next];
      max = Math.max(max + leg.max, opens) + crew.duration[next];
      place = problem.place[next];
      if (!problem.soft[next] && max > problem.hardLatestFinish[next]) {
        return Double.POSITIVE_INFINITY;
      }
      estimate += problem.costOfFinishing(next, mean);
      if (position > after) {
        estimate -= problem.costOfFinishing(next, trip.stops[position].mean);
        if (mean <= trip.stops[position].mean) {
          return estimate;
        }
      }
    }
    int home = problem.legs.at((int) mean, place, Problem.DEPOT).planned;
    return estimate + rate * (mean + home - trip.last().mean - (trip.back - trip.last().planned));
  }

  private void tryPlace(Place place) {
    Trip old = draft.trips.get(place.trip);
    Stop stop = draft.extend(place.from, task);
    for (int position = place.after + 1; position < old.stops.length; position++) {
      stop = draft.extend(stop, old.stops[position].task);
    }
    if (stop != null) {
      int longer = problem.back(stop) - stop.leave - (old.back - old.leave);
      double score = stop.cost - old.last().cost + workerPrice * old.profile.usage[0] * longer;
      if (score < bestScore) {
        note(score, draft.insteadOf(old, stop), place.trip);
      }
    }
  }

  private void considerNewTour(Crew crew) {
    int duration = crew.duration[task];
    int opens = Math.max(0, problem.earliestStart[task]);
    double rate = workerPrice * crew.base().usage[0];
    if (crew.toldLeave >= 0) {
      tryLeaving(crew, crew.toldLeave, rate);
    }
    int last =
        problem.soft[task]
            ? Math.max(opens, draft.load.settledFrom())
            : problem.hardLatestFinish[task];
    for (int leave = sureLeave; leave <= last; ) {
      Leg leg = problem.legFromDepot(leave, task);
      double least = problem.costOfFinishing(task, Math.max(leave + leg.mean, opens) + duration);
      if (least + crew.price[task] + rate * (duration + leg.planned) >= bestScore) {
        return;
      }
      int finish = Math.max(leave + leg.planned, opens) + duration;
      int blocked = draft.load.lastShortage(crew.base(), leave, finish);
      draft.work += 50;
      // Once nobody need wait, leaving later saves no worker time.
      if (blocked < 0 && tryLeaving(crew, leave, rate) && leave + leg.planned >= opens) {
        return;
      }
      leave = Math.max(leave, blocked) + 1;
    }
  }

  private boolean tryLeaving(Crew crew, int leave, double rate) {
    Trip trip = draft.staffed(draft.extend(problem.start(crew, leave), task));
    if (trip != null) {
      note(trip.last().cost + rate * (trip.back - leave), trip, -1);
    }
    return trip != null;
  }

  private void note(double score, @Nullable Trip trip, int replaced) {
    if (trip != null && score < bestScore) {
      bestScore = score;
      best = trip;
      replaces = replaced;
    }
  }
}
