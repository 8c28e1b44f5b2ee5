package io.ramplan.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A two-sided paired permutation test: if neither contender is better, each difference is as likely
 * to have the other sign.
 *
 * @param effect the paper's effect size, from -1 to 1: the differences' sum over their absolute sum
 */
record PermutationTest(int pairs, double statistic, double p, double effect) {
  private static final int RESAMPLES = 9_999;

  static PermutationTest ofMedian(double[] differences) {
    return of(differences, values -> StatUtils.percentile(values, 50));
  }

  static PermutationTest ofMean(double[] differences) {
    return of(differences, StatUtils::mean);
  }

  private static PermutationTest of(double[] differences, ToDoubleFunction<double[]> statistic) {
    double absolute = Arrays.stream(differences).map(Math::abs).sum();
    if (absolute == 0) {
      return new PermutationTest(differences.length, 0, 1, 0);
    }
    double observed = statistic.applyAsDouble(differences);
    SplittableRandom random = new SplittableRandom(1);
    double[] flipped = new double[differences.length];
    int asExtreme = 1;
    for (int resample = 0; resample < RESAMPLES; resample++) {
      Arrays.setAll(flipped, k -> random.nextBoolean() ? differences[k] : -differences[k]);
      asExtreme += Math.abs(statistic.applyAsDouble(flipped)) >= Math.abs(observed) - 1e-12 ? 1 : 0;
    }
    double effect = Arrays.stream(differences).sum() / absolute;
    return new PermutationTest(differences.length, observed, asExtreme / (RESAMPLES + 1.0), effect);
  }
}
