package io.ramplan.solver;

import io.ramplan.model.Instance;

/** The solver's one entry point. It is safe to call from several threads at once. */
public final class Solver {
  private Solver() {}

  /** Finds the best plan that the limits allow, with a valid lower bound. */
  public static Solution solve(Instance instance, SolveOptions options) {
    throw new UnsupportedOperationException("the search is not built yet");
  }
}
