package io.ramplan.simulation.plan;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** A figure from a sample, with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {
  private static final double CONFIDENCE = 0.95;

  /** The mean of independent values, by Student's t. With fewer than two, it has no bounds. */
  public static Estimate mean(DoubleStream values) {
    SummaryStatistics sample = new SummaryStatistics();
    values.forEachOrdered(sample::addValue);
    double margin =
        sample.getN() < 2
            ? Double.POSITIVE_INFINITY
            : new TDistribution(null, sample.getN() - 1.0)
                    .inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                * sample.getStandardDeviation()
                / Math.sqrt((double) sample.getN());
    return new Estimate(sample.getMean(), sample.getMean() - margin, sample.getMean() + margin);
  }

  /** A share, by Wilson's score interval, which still has a width when every trial succeeds. */
  public static Estimate share(int successes, int trials) {
    ConfidenceInterval interval =
        IntervalUtils.getWilsonScoreInterval(trials, successes, CONFIDENCE);
    return new Estimate(
            (double) successes / trials, interval.getLowerBound(), interval.getUpperBound())
        .within(0, 1);
  }

  /** This estimate, of a figure that cannot leave a range. */
  public Estimate within(double least, double most) {
    return new Estimate(
        value, Math.min(value, Math.max(least, low)), Math.max(value, Math.min(most, high)));
  }
}
