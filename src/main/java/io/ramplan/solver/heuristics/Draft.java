package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Load;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan in the making: tours that fit the workforce, and the tasks that are on none yet. */
final class Draft {
  final Problem problem;
  final Load load;
  final List<Trip> trips = new ArrayList<>();
  final List<Integer> unplaced = new ArrayList<>();

  /** The ticks spent on this draft that no budget has been told of yet. */
  long work;

  /** Starts with every team in the field going straight home, and no task placed. */
  Draft(Problem problem) {
    this.problem = problem;
    load = new Load(problem);
    for (Crew crew : problem.crews) {
      if (crew.isInField()) {
        add(new Trip(problem, problem.start(crew, 0), crew.base()));
      }
    }
    for (int task = 0; task < problem.tasks; task++) {
      unplaced.add(task);
    }
  }

  @Nullable Stop extend(@Nullable Stop from, int task) {
    if (from == null) {
      return null;
    }
    work += from.workToExtend();
    return problem.extend(from, task);
  }

  void add(Trip trip) {
    trips.add(trip);
    take(trip);
  }

  void remove(int index) {
    release(trips.remove(index));
  }

  void replace(int index, Trip trip) {
    release(trips.set(index, trip));
    take(trip);
  }

  private void take(Trip trip) {
    load.add(trip.profile, trip.leave, trip.back);
    work += 30 + trip.back - trip.leave;
  }

  private void release(Trip trip) {
    load.remove(trip.profile, trip.leave, trip.back);
    work += 30 + trip.back - trip.leave;
  }

  /** The tour that ends at a stop, if there are workers for it in place of another of its crew. */
  @Nullable Trip insteadOf(Trip old, @Nullable Stop last) {
    if (last == null || !problem.mayEndAt(last)) {
      return null;
    }
    int back = problem.back(last);
    if (load.fits(old.profile, last.leave, Math.min(old.leave, back))
        && load.fits(old.profile, Math.max(old.back, last.leave), back)) {
      return new Trip(problem, last, old.profile);
    }
    if (last.crew.team != null) {
      return null;
    }
    release(old);
    Trip restaffed = staffed(last);
    take(old);
    return restaffed;
  }

  /** A further tour that ends at a stop, if there are workers for it. */
  @Nullable Trip staffed(@Nullable Stop last) {
    if (last == null || !problem.mayEndAt(last)) {
      return null;
    }
    work += 100;
    Profile workers = load.weakestThatFits(last.crew, last.leave, problem.back(last));
    return workers == null ? null : new Trip(problem, last, workers);
  }

  /** The last step at which leaving the depot reaches a task in time for certain, or else 0. */
  int sureLeave(int task) {
    return Math.max(0, problem.latestSureLeave(task));
  }

  /** The index of a team's tour, or -1. */
  int indexOf(Crew team) {
    for (int index = 0; index < trips.size(); index++) {
      if (trips.get(index).profile.crew.index == team.index) {
        return index;
      }
    }
    return -1;
  }

  /** Goes back to an earlier state. */
  void restore(List<Trip> earlierTrips, List<Integer> earlierUnplaced) {
    earlierTrips.forEach(trip -> trip.balance++);
    trips.forEach(trip -> trip.balance--);
    for (Trip trip : trips) {
      if (trip.balance < 0) {
        release(trip);
        trip.balance = 0;
      }
    }
    for (Trip trip : earlierTrips) {
      if (trip.balance > 0) {
        take(trip);
        trip.balance = 0;
      }
    }
    trips.clear();
    trips.addAll(earlierTrips);
    unplaced.clear();
    unplaced.addAll(earlierUnplaced);
  }

  double cost() {
    double cost = 0;
    for (Trip trip : trips) {
      cost += trip.last().cost;
    }
    return cost;
  }

  /** Whether it is a plan. The teams in the field may overdraw the workforce from the start. */
  boolean isComplete() {
    return unplaced.isEmpty() && !load.isOverdrawn();
  }

  List<Column> columns() {
    return trips.stream()
        .map(trip -> new Column(problem.close(trip.last()), trip.profile))
        .toList();
  }
}
