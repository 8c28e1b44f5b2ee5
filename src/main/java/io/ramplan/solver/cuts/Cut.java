package io.ramplan.solver.cuts;

import io.ramplan.solver.master.Constraint;

/** A violated constraint, and a score by which to choose among them. */
record Cut(Constraint constraint, double score) {}
