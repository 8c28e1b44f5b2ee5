package io.ramplan.solver;

import io.ramplan.model.Instance;
import io.ramplan.solver.tree.Features;

/** The solver's one entry point. It is safe to call from several threads at once. */
public final class Solver {
  private Solver() {}

  /**
   * Finds the best plan that the limits allow, with a valid lower bound. Interrupting the calling
   * thread stops the search as a limit does.
   *
   * @throws IllegalArgumentException if the formations can be composed in over 20,000 ways
   * @throws IllegalStateException if the search fails, or its plan does not pass the verifier
   */
  public static Solution solve(Instance instance, SolveOptions options) {
    return new Solve(instance, options, Features.ALL).run();
  }
}
