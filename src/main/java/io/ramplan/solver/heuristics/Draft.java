package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Load;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;

/** A plan in the making: tours that fit the workforce, and the tasks that are on none yet. */
final class Draft {
  /** One tour, by its last stop. */
  record Trip(Stop last, Profile profile, int back) {}

  final Problem problem;
  final Load load;
  final List<Trip> trips = new ArrayList<>();
  final List<Integer> unplaced = new ArrayList<>();

  /** Starts with every team in the field going straight home, and no task placed. */
  Draft(Problem problem) {
    this.problem = problem;
    load = new Load(problem);
    for (Crew crew : problem.crews) {
      if (crew.isInField()) {
        add(trip(problem.start(crew, 0), crew.base()));
      }
    }
    for (int task = 0; task < problem.tasks; task++) {
      unplaced.add(task);
    }
  }

  Trip trip(Stop last, Profile profile) {
    return new Trip(last, profile, problem.back(last));
  }

  void add(Trip trip) {
    trips.add(trip);
    load.add(trip.profile, trip.last.leave, trip.back);
  }

  void remove(int index) {
    Trip trip = trips.remove(index);
    load.remove(trip.profile, trip.last.leave, trip.back);
  }

  /** Whether a tour could end at this stop instead, which shares its crew and leave time. */
  boolean allows(Trip trip, Stop last) {
    return problem.mayEndAt(last) && load.fits(trip.profile, trip.back, problem.back(last));
  }

  void replace(int index, Stop last) {
    Trip before = trips.get(index);
    Trip after = trip(last, before.profile);
    trips.set(index, after);
    load.add(before.profile, before.back, after.back);
    load.remove(before.profile, after.back, before.back);
  }

  /** The index of a team's tour, or -1. */
  int indexOf(Crew team) {
    for (int index = 0; index < trips.size(); index++) {
      if (trips.get(index).last.crew.index == team.index) {
        return index;
      }
    }
    return -1;
  }

  /** Goes back to an earlier state. */
  void restore(List<Trip> earlierTrips, List<Integer> earlierUnplaced) {
    while (!trips.isEmpty()) {
      remove(trips.size() - 1);
    }
    earlierTrips.forEach(this::add);
    unplaced.clear();
    unplaced.addAll(earlierUnplaced);
  }

  double cost() {
    double cost = 0;
    for (Trip trip : trips) {
      cost += trip.last.cost;
    }
    return cost;
  }

  /** Whether it is a plan. The teams in the field may overdraw the workforce from the start. */
  boolean isComplete() {
    return unplaced.isEmpty() && !load.isOverdrawn();
  }

  List<Column> columns() {
    return trips.stream().map(trip -> new Column(problem.close(trip.last), trip.profile)).toList();
  }
}
