package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Stop;
import java.util.BitSet;

/**
 * The exact rule by which one label makes another at the same task useless: every completion of the
 * second must be open to the first, at no higher reduced cost.
 *
 * <ul>
 *   <li>With one time bin ahead, a stochastically earlier finish stays earlier along any
 *       completion, and costs and breaches grow with the finish. With several, the two could take
 *       their next legs from different bins, so the distributions must be equal.
 *   <li>An earlier planned finish gives an earlier return, which is no dearer unless a branching
 *       decision rewards or demands being late. Then the planned finishes must be equal.
 *   <li>A cut charges the first at most the difference of the numerators, rounded up, more.
 *   <li>A critical task that the first has served must be served by, or too late for, the second.
 * </ul>
 */
final class Dominance {
  private final Network network;
  private final Duals duals;
  private final BitSet critical;

  final boolean earlierIsBetter;

  Dominance(Outlook outlook, BitSet critical) {
    this.network = outlook.network;
    this.duals = outlook.duals;
    this.critical = critical;
    earlierIsBetter = !outlook.restrictions.forcesLateFinish() && !duals.rewardsBeingOut();
  }

  /** The first label must not have the later planned finish. */
  boolean holds(Label first, Label second) {
    if (!earlierIsBetter && first.stop.planned != second.stop.planned) {
      return false;
    }
    boolean oneBin = first.stop.min() >= network.windows.oneBinFrom;
    return first.value <= second.value + 1e-11
        && (oneBin
            ? first.stop.finishesNoLaterThan(second.stop)
            : first.stop.finishesJustLike(second.stop))
        && first.value + cutHandicap(first, second) <= second.value + 1e-11
        && leavesAsMuchOpen(first.stop, second.stop);
  }

  private double cutHandicap(Label first, Label second) {
    double handicap = 0;
    for (int k = 0; k < first.numerators.length; k++) {
      int behind = second.numerators[k] - first.numerators[k];
      handicap -= duals.cutPrices[k] * Math.floorDiv(behind, duals.cuts.get(k).denominator);
    }
    return handicap;
  }

  private boolean leavesAsMuchOpen(Stop first, Stop second) {
    for (Stop stop = first; stop.previous != null && !critical.isEmpty(); stop = stop.previous) {
      int task = stop.task;
      Problem problem = network.problem;
      int soonest = Math.max(second.min(), problem.earliestStart[task]) + first.crew.duration[task];
      if (critical.get(task)
          && soonest <= network.windows.lastMedian[task]
          && !second.serves(task)) {
        return false;
      }
    }
    return true;
  }
}
