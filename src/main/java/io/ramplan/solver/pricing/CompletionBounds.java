package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Network.Arc;
import io.ramplan.solver.problem.Problem;
import java.util.Arrays;

/**
 * The least that the rest of a route can add to its reduced cost, from a backward recursion with
 * certain travel times in which tasks may repeat.
 *
 * <p>The proven bounds run on a clock that is never later than either the mean finish or the
 * planned one: costs are convex in the first, and time prices grow with the second. The likely
 * bounds run between the two, which guides a heuristic better but proves nothing.
 */
final class CompletionBounds {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** How far a planned finish may lie past the clock before the bounds lose strength. */
  private static final int LAG = 6;

  final Network network;
  private final Problem problem;
  private final int steps;

  /** By task and finish: the best of going on to another task. */
  private final double[][] onward;

  /** By task and finish: the task's own net cost, and the best of going on or home. */
  private final double[][] serving;

  /** Per task, the last finish at which serving it can beat having gone home. */
  private final int[] lastUseful;

  private final double[] returnPrices;
  private int reach;

  CompletionBounds(Network network) {
    this.network = network;
    problem = network.problem;
    steps = network.windows.steps;
    onward = new double[problem.tasks][];
    serving = new double[problem.tasks][];
    lastUseful = new int[problem.tasks];
    returnPrices = new double[steps + 1];
  }

  /**
   * Computes the bounds for one crew.
   *
   * @param open the tasks that it may serve
   */
  void compute(Crew crew, int[] open, Duals duals, double[] prices, boolean proven, Budget budget) {
    returnPrices[steps] = prices[steps];
    for (int step = steps - 1; step >= 0; step--) {
      returnPrices[step] = Math.min(prices[step], returnPrices[step + 1]);
    }
    Arrays.fill(lastUseful, -1);
    reach = 0;
    int lastStep = 0;
    for (int task : open) {
      reach = Math.max(reach, network.home(task).leastPlanned() + LAG);
      lastStep = Math.max(lastStep, network.windows.lastMean[task]);
      if (onward[task] == null) {
        int span = Math.max(0, network.windows.lastMean[task] - first(task)) + 1;
        onward[task] = new double[span];
        serving[task] = new double[span];
      }
    }
    int latestUseful = -1;
    for (int step = lastStep; step >= 0; step--) {
      long work = 4L * open.length;
      for (int task : open) {
        int at = step - first(task);
        if (at < 0 || at >= onward[task].length) {
          continue;
        }
        double next = NEVER;
        if (step < latestUseful) {
          next = bestNext(crew, task, step, proven);
          work += 3L * network.arcs(crew, task).length;
        }
        onward[task][at] = next;
        double home = Duals.at(returnPrices, step + network.home(task).leastPlanned());
        double cost = problem.costOfFinishing(task, step) + crew.price[task];
        double value = duals.costWeight * cost - duals.reward[task] + Math.min(home, next);
        serving[task][at] = value;
        if (lastUseful[task] < 0 && value < Duals.at(returnPrices, step + reach)) {
          lastUseful[task] = step;
          latestUseful = Math.max(latestUseful, step);
        }
      }
      budget.spend(work);
    }
  }

  private double bestNext(Crew crew, int task, int step, boolean proven) {
    double best = NEVER;
    for (Arc arc : network.arcs(crew, task)) {
      int to = arc.to();
      int arrival = step + (proven ? arc.least() : arc.likely());
      int finish = Math.max(arrival, problem.earliestStart[to]) + crew.duration[to];
      if (finish <= lastUseful[to]) {
        double value = serving[to][finish - first(to)];
        best = value < best ? value : best;
      }
    }
    return best;
  }

  private int first(int task) {
    return Math.max(0, problem.earliestFinish[task]);
  }

  /**
   * A bound on the price of the return and all that comes before it, for a team that finishes a
   * task at {@code planned} in the workforce scenario and at {@code clock} on these bounds' clock.
   */
  double after(int task, int planned, int clock) {
    int home = network.home(task).leastPlanned();
    int at = Math.min(Math.max(0, clock - first(task)), onward[task].length - 1);
    // Ways on past a task's last useful finish were skipped: none beats a return within reach.
    double atHome = Duals.at(returnPrices, Math.min(planned + home, clock + reach));
    return onward[task][at] < atHome ? onward[task][at] : atHome;
  }
}
