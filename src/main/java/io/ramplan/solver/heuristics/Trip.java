package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Stop;

/** One tour of a draft. */
final class Trip {
  /** Its start, then its tasks. */
  final Stop[] stops;

  final Profile profile;
  final int leave;
  final int back;

  /** Scratch, to find the tours in which two states of a draft differ. */
  int balance;

  Trip(Problem problem, Stop last, Profile profile) {
    stops = last.path();
    this.profile = profile;
    leave = last.leave;
    back = problem.back(last);
  }

  Stop last() {
    return stops[stops.length - 1];
  }
}
