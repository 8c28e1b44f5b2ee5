package io.ramplan.travel;

import java.util.Arrays;

/** Summaries of a sample that a few wild values do not move. */
final class Sample {
  private static final double SPREAD_PER_MEDIAN_DEVIATION = 1.4826;

  private final double[] sorted;

  Sample(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
  }

  double quantile(double level) {
    return sorted[(int) Math.round(level * (sorted.length - 1))];
  }

  double median() {
    return quantile(0.5);
  }

  /** The standard deviation, were the sample normal. */
  double spread() {
    double median = median();
    double[] deviations = Arrays.stream(sorted).map(value -> Math.abs(value - median)).toArray();
    return SPREAD_PER_MEDIAN_DEVIATION * new Sample(deviations).median();
  }
}
