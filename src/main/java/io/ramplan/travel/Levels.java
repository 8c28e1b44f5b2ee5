package io.ramplan.travel;

/** The levels at which quantiles are fitted, each with its quantile of the standard normal. */
final class Levels {
  private static final double[] LEVELS = {
    0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99
  };
  private static final double[] SCORES_FROM_MEDIAN_UP = {
    0, 0.253347, 0.524401, 0.841621, 1.281552, 1.644854, 2.053749, 2.326348
  };

  static final int COUNT = LEVELS.length;
  static final int MEDIAN = COUNT / 2;

  private Levels() {}

  static double level(int index) {
    return LEVELS[index];
  }

  static double score(int index) {
    return Math.copySign(SCORES_FROM_MEDIAN_UP[Math.abs(index - MEDIAN)], index - MEDIAN);
  }

  /** The standard normal's density at a level's quantile. */
  static double density(int index) {
    return Math.exp(-score(index) * score(index) / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The first fitted level that reaches this one, or else the last. */
  static int indexOf(double level) {
    int index = 0;
    while (index < COUNT - 1 && LEVELS[index] < level) {
      index++;
    }
    return index;
  }
}
