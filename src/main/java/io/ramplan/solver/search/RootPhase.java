package io.ramplan.solver.search;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.tree.Context;
import io.ramplan.solver.tree.CutRounds;
import io.ramplan.solver.tree.Listing;
import io.ramplan.solver.tree.Node;
import io.ramplan.solver.tree.NodeSolver;
import io.ramplan.solver.tree.Relaxation;
import io.ramplan.solver.tree.Tree;

/** Prices and cuts at the root, in slices, so that the heuristics get their turns meanwhile. */
final class RootPhase implements AutoCloseable {
  private static final int CUT_ROUNDS = 30;

  private final Context context;
  private final Progress progress;
  private final Budget budget;
  private final Relaxation relaxation;
  private final Listing listing;
  private final CutRounds rounds;
  private long slice = 4 * Budget.UNIT;
  private boolean open;

  RootPhase(Context context, Progress progress, Budget budget) {
    this.context = context;
    this.progress = progress;
    this.budget = budget;
    relaxation = new Relaxation(context, progress.root(), true, budget);
    listing = new Listing(context);
    rounds = new CutRounds(context, CUT_ROUNDS);
  }

  /** Does one slice of work; false once the tree has taken over. */
  boolean step() {
    if (progress.hasTree()) {
      return false;
    }
    if (!budget.within(slice, () -> open = relaxation.solve())) {
      // A round of pricing that is cut short starts again, so slices must grow to fit one.
      slice += slice / 2;
    } else if (open) {
      cutOrPlant();
    } else {
      progress.closeAtRoot();
    }
    return true;
  }

  private void cutOrPlant() {
    boolean fractional = !relaxation.master().support().isIntegral();
    if (fractional) {
      listing.narrow(relaxation, 0);
    }
    Node solved = relaxation.resumable();
    progress.solvedRoot(solved);
    if (!fractional || !rounds.cut(relaxation, budget)) {
      progress.plant(
          new Tree(context.incumbent(), new NodeSolver(context, listing, true), solved.copy()));
    }
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
