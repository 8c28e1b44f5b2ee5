package io.ramplan.solver.tree;

import io.ramplan.solver.cuts.Separator;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.tree.Features.Part;

/** The cutting at one node, which ends when its rounds are used up or keep bringing too little. */
public final class CutRounds {
  /** More slow the LP and the pricing down by more than they save in nodes. */
  private static final int MOST_TASK_CUTS = 12;

  private static final int MOST_STALLS = 3;

  /** A round that closes less than this share of the gap has stalled. */
  private static final double LEAST_PROGRESS = 0.01;

  private final Context context;
  private int left;
  private int stalls;
  private double before = Double.NEGATIVE_INFINITY;

  public CutRounds(Context context, int rounds) {
    this.context = context;
    left = context.features().has(Part.CUTS) ? rounds : 0;
  }

  /** Adds a round of cuts to a solved relaxation; false if the cutting is over. */
  public boolean cut(Relaxation relaxation, Budget budget) {
    double value = relaxation.value();
    double gap = Math.min(context.incumbent().cost() - value, 0.1 * value + 1);
    stalls += value - before < LEAST_PROGRESS * gap ? 1 : 0;
    before = value;

    return left-- > 0
        && stalls < MOST_STALLS
        && Separator.cut(
            context.network(), relaxation.master(), MOST_TASK_CUTS, context.counters(), budget);
  }
}
