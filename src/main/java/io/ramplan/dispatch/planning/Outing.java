package io.ramplan.dispatch.planning;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Stop;

/** A tour with its people, as the named search holds it. Steps count from the horizon's start. */
final class Outing {
  /** Its start, then its tasks. */
  final Stop[] stops;

  final Crew crew;
  final int leave;
  final int back;
  final long[] people;

  /** With every price. */
  final double cost;

  Outing(Stop last, int back, long[] people, double cost) {
    stops = last.path();
    this.crew = last.crew;
    this.leave = last.leave;
    this.back = back;
    this.people = people;
    this.cost = cost;
  }

  int tasks() {
    return stops.length - 1;
  }

  Stop last() {
    return stops[tasks()];
  }
}
