package io.ramplan.solver.search;

import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.tree.Incumbent;

/** The cost up to which the exact search follows soft tasks. */
final class KnownCost {
  private static final int LATENESS_WITHOUT_A_PLAN = 40;

  private KnownCost() {}

  /** That of the best plan. Without one it is a guess, and the bound allows for its being wrong. */
  static double of(Problem problem, Incumbent incumbent) {
    double guess = 0;
    for (int task = 0; task < problem.tasks; task++) {
      int from = Math.max(0, Math.max(problem.earliestFinish[task], problem.latestFinish[task]));
      double cost = problem.costOfFinishing(task, from + LATENESS_WITHOUT_A_PLAN);
      guess = Math.max(guess, problem.soft[task] ? cost : 0);
    }
    return incumbent.plan().isPresent() ? incumbent.cost() : guess;
  }
}
