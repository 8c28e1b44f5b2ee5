package io.ramplan.solver.master;

import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;

/** The left side of an "at most" constraint of the master, in whole numbers. */
public sealed interface Row permits StepRow, TaskCut {
  int coefficient(Route route, Profile profile);
}
