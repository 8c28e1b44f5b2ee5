package io.ramplan.dispatch.planning;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Leg;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the best way for named people to serve one more task: on an outing, or on a new one. */
final class Placement {
  /** A place on an outing, and about what the task adds there, by mean times. */
  private record Place(Outing outing, int after, Stop from, double estimate) {}

  private static final long TICKS_TO_ESTIMATE = 40;
  private static final long TICKS_TO_COUNT = 100;

  private final Sketch sketch;
  private final Problem problem;
  private final int task;

  /** What keeping one worker busy for a step is taken to cost the other tasks. */
  private final double workerPrice;

  private double bestScore = Double.POSITIVE_INFINITY;
  private @Nullable Stop best;
  private @Nullable Outing replaced;

  private Placement(Sketch sketch, int task, double workerPrice) {
    this.sketch = sketch;
    this.problem = sketch.problem;
    this.task = task;
    this.workerPrice = workerPrice;
  }

  /** Places a task, and says whether anybody could serve it. */
  static boolean place(Sketch sketch, int task, double workerPrice) {
    return new Placement(sketch, task, workerPrice).place();
  }

  private boolean place() {
    boolean[] taken = new boolean[problem.crews.size()];
    List<Place> places = new ArrayList<>();
    for (Outing outing : sketch.outings) {
      taken[outing.crew.index] = outing.crew.team != null;
      if (outing.crew.duration[task] > 0 && endsInTime(outing)) {
        for (int after = outing.tasks(); after >= 0; after--) {
          places.add(placeAfter(outing, after));
        }
      }
    }
    places.sort(Comparator.comparingDouble(Place::estimate));
    for (int rank = 0; rank < places.size() && places.get(rank).estimate() < bestScore; rank++) {
      tryAt(places.get(rank));
    }
    for (Crew crew : problem.crews) {
      if (crew.duration[task] > 0 && !taken[crew.index]) {
        tryFromDepot(crew);
      }
    }
    if (best != null) {
      sketch.put(best, replaced);
    }
    return best != null;
  }

  private boolean endsInTime(Outing outing) {
    return !outing.crew.isInField()
        || problem.earliestStart[task] + outing.crew.duration[task] <= outing.crew.backBy;
  }

  private Place placeAfter(Outing outing, int after) {
    Crew crew = outing.crew;
    Stop from = outing.stops[after];
    if (after == 0 && crew.team == null && sketch.timelyLeave(task) < outing.leave) {
      from = problem.start(crew, sketch.timelyLeave(task));
    }
    double finish = meanFinish(from.mean, from.place, task, crew);
    double estimate = crew.price[task] + roughCost(task, finish);
    int place = problem.place[task];
    for (int position = after + 1; position <= outing.tasks(); position++) {
      Stop next = outing.stops[position];
      finish = meanFinish(finish, place, next.task, crew);
      estimate += roughCost(next.task, finish) - roughCost(next.task, next.mean);
      place = next.place;
    }
    sketch.work += TICKS_TO_ESTIMATE * (outing.stops.length - after);
    boolean overruns = crew.isInField() && finish > crew.backBy;
    estimate += workerPrice * crew.formation.workers().total() * (finish - outing.last().mean);
    return new Place(outing, after, from, overruns ? Double.POSITIVE_INFINITY : estimate);
  }

  private void tryAt(Place place) {
    Outing outing = place.outing();
    Stop stop = sketch.extend(place.from(), task);
    for (int position = place.after() + 1; position <= outing.tasks(); position++) {
      stop = sketch.extend(stop, outing.stops[position].task);
    }
    consider(stop, outing);
  }

  private double meanFinish(double ready, int place, int next, Crew crew) {
    Leg leg = problem.legs.at((int) ready, place, problem.place[next]);
    return Math.max(ready + leg.mean, problem.earliestStart[next]) + crew.duration[next];
  }

  private double roughCost(int which, double finish) {
    boolean late = finish > problem.latestFinish[which] + 1;
    return problem.costOfFinishing(which, finish)
        + (late ? sketch.tariff.risk(problem.weight[which], 0) : 0);
  }

  private void tryFromDepot(Crew crew) {
    if (crew.toldLeave >= 0) {
      consider(sketch.extend(problem.start(crew, crew.toldLeave), task), null);
    }
    int opens = problem.earliestStart[task];
    for (int leave = sketch.timelyLeave(task); leave < sketch.bookings.steps(); leave++) {
      double least = roughCost(task, meanFinish(leave, Problem.DEPOT, task, crew));
      if (least
              + crew.price[task]
              + workerPrice * crew.formation.workers().total() * crew.duration[task]
          >= bestScore) {
        return;
      }
      sketch.work += TICKS_TO_COUNT;
      int arrival = leave + problem.legFromDepot(leave, task).planned;
      long[] free =
          sketch.bookings.freeOver(leave, Math.max(arrival, opens) + crew.duration[task] + 1);
      // Once nobody need wait, leaving later saves no worker time.
      if (sketch.bookings.canForm(free, crew.formation.workers())
          && consider(sketch.extend(problem.start(crew, leave), task), null)
          && arrival >= opens) {
        return;
      }
    }
  }

  /** Keeps a route if it is the best so far. False only if it was tried, and has no people. */
  private boolean consider(@Nullable Stop last, @Nullable Outing old) {
    if (last == null) {
      return false;
    }
    int longer = problem.back(last) - last.leave - (old == null ? 0 : old.back - old.leave);
    double score =
        sketch.cost(last)
            - (old == null ? 0 : old.cost)
            + workerPrice * longer * last.crew.formation.workers().total();
    if (score >= bestScore) {
      return true;
    }
    score += sketch.priceOfPeople(last, old);
    if (score < bestScore) {
      bestScore = score;
      best = last;
      replaced = old;
    }
    return Double.isFinite(score);
  }
}
