package io.ramplan.solver.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * When tasks may be served, as far as the exact search looks. A soft task could finish at any time,
 * so it is cut off where it alone would cost more than a plan that is known.
 */
public final class Windows {
  private static final int LEAST_LATENESS = 10;
  private static final int MOST_LATENESS = 2_000;

  /** Every tour leaves, and the workforce last changes, before this step. */
  public final int steps;

  /** Per task, the latest median finish. */
  public final int[] lastMedian;

  /** Per task, the latest mean finish, rounded down. */
  public final int[] lastMean;

  /** No plan outside these windows costs less. Infinite if all tasks are hard. */
  public final double costOutside;

  /** From this step on, every drive is in one time bin. */
  public final int oneBinFrom;

  private final Problem problem;
  private final int[][] leaves;

  public Windows(Problem problem, double knownCost, Budget budget) {
    this.problem = problem;
    lastMedian = new int[problem.tasks];
    lastMean = new int[problem.tasks];

    leaves = new int[problem.tasks][];
    double outside = Double.POSITIVE_INFINITY;
    for (int task = 0; task < problem.tasks; task++) {
      if (problem.soft[task]) {
        lastMedian[task] = cutOff(task, knownCost);
        lastMean[task] = lastMedian[task];
        // A later median puts half of the probability past the cut-off.
        outside = Math.min(outside, problem.costOfFinishing(task, lastMedian[task] + 1) / 2);
      } else {
        int due = problem.latestFinish[task];
        int last = problem.hardLatestFinish[task];
        double risk = 1 - problem.instance.serviceLevel();
        lastMedian[task] = risk < 0.499 ? due : last;
        lastMean[task] = (int) Math.floor(due + risk * (last - due) + 1e-4);
      }

      leaves[task] = listLeaves(task);
      budget.spend(30L * Math.max(1, lastMedian[task]));
    }
    costOutside = outside;
    int last = Math.max(problem.lastCapacityChange(), Arrays.stream(lastMedian).max().orElse(0));
    steps = last + 1;
    int from = last;
    while (from > 0 && problem.legs.sameBin(from - 1, last)) {
      from--;
    }
    oneBinFrom = from;
  }

  private int cutOff(int task, double knownCost) {
    double lateness = Math.sqrt(2 * (knownCost + 1) / problem.weight[task]);
    int from = Math.max(0, Math.max(problem.latestFinish[task], problem.earliestFinish[task]));
    return from + (int) Math.min(MOST_LATENESS, Math.max(LEAST_LATENESS, lateness));
  }

  private int[] listLeaves(int task) {
    int shortest = problem.earliestFinish[task] - problem.earliestStart[task];
    return IntStream.rangeClosed(0, lastMedian[task] - shortest)
        .filter(
            leave -> leave == problem.latestSureLeave(task) || !problem.isSureLeave(leave, task))
        .toArray();
  }

  /**
   * The leave times worth trying towards a first task, in order. Of those that reach it in time for
   * certain, only the latest is, and the one that a team was told.
   */
  public int[] leaves(Crew crew, int task) {
    int told = crew.toldLeave;
    if (told < 0 || told >= steps || Arrays.binarySearch(leaves[task], told) >= 0) {
      return leaves[task];
    }
    return IntStream.concat(IntStream.of(told), Arrays.stream(leaves[task])).sorted().toArray();
  }

  public boolean contains(Stop stop) {
    return stop.median <= lastMedian[stop.task] && stop.mean < lastMean[stop.task] + 1;
  }
}
