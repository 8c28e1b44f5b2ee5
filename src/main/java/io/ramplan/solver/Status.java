package io.ramplan.solver;

/** What a solve achieved, and what it proved. */
public enum Status {
  /** No breach, and the lower bound is within 1e-4 of the plan's total. */
  OPTIMAL,
  /** No breach, but a better plan may exist. */
  FEASIBLE,
  /** Proven: no plan keeps the rules. */
  INFEASIBLE,
  /** The limit came before either a plan or a proof. */
  UNKNOWN,
  /** A plan with at least one breach, valid in every other way. */
  BEST_EFFORT
}
