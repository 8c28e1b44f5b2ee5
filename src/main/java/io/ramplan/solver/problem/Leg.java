package io.ramplan.solver.problem;

import io.ramplan.model.Distribution;

/** One drive in one time bin. */
public final class Leg {
  public final int min;
  public final int max;
  public final double mean;

  /** Its length in the workforce scenario. */
  public final int planned;

  final double[] probabilities;

  Leg(Distribution steps, double workforceQuantile) {
    min = steps.min();
    max = steps.max();
    mean = steps.mean();
    planned = steps.quantile(workforceQuantile);
    probabilities = steps.probabilities();
    if (min < 0) {
      throw new IllegalArgumentException("a drive takes " + min + " steps, which is negative");
    }
  }
}
