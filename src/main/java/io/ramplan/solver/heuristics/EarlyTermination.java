package io.ramplan.solver.heuristics;

import io.ramplan.solver.master.Snapshot;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.Listing;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Tree;
import java.util.List;

/**
 * The paper's last resort as time runs out: the disaggregated master in whole numbers, over the
 * routes that the search has used so far, in any composition.
 */
public final class EarlyTermination {
  private EarlyTermination() {}

  /** Runs until that smaller problem is solved or the budget ends. */
  public static void run(Context context, double penalty, Budget budget) {
    context.counters().add(Count.EARLY_TERMINATIONS);
    List<Column> best = context.incumbent().plan().orElse(List.of());
    context.archive().add(best);
    Node root = Node.root(Snapshot.of(best, penalty), context.archive().routes(), true);
    Tree tree =
        new Tree(context.incumbent(), new NodeSolver(context, new Listing(context), false), root);
    while (!tree.isFinished()) {
      tree.step(budget);
    }
  }
}
