package io.ramplan.travel;

import io.ramplan.model.Distribution;
import java.util.Arrays;

/** The predicted time of one drive: its quantiles at the fitted levels, which never cross. */
public final class Quantiles {
  /** No drive is predicted to outlast a day, whatever was observed. */
  private static final double LONGEST = Math.log(86_400);

  private final double[] logSeconds;

  /** Sorts the fitted values: that undoes any crossing, and never makes the estimate worse. */
  Quantiles(double[] logSeconds) {
    Arrays.sort(logSeconds);
    for (int i = Levels.COUNT - 1; i >= 0 && logSeconds[i] > LONGEST; i--) {
      logSeconds[i] = LONGEST;
    }
    this.logSeconds = logSeconds;
  }

  /** The quantile at a level, interpolated between fitted levels and constant beyond them. */
  public double seconds(double level) {
    return Math.exp(logAt(level));
  }

  private double logAt(double level) {
    int above = Levels.indexOf(level);
    if (above == 0 || level >= Levels.level(above)) {
      return logSeconds[above];
    }
    double share = (Levels.level(above) - level) / (Levels.level(above) - Levels.level(above - 1));
    return logSeconds[above] - share * (logSeconds[above] - logSeconds[above - 1]);
  }

  /** Where a time lies, as a standard normal score that stops at the outermost levels. */
  double scoreOf(double logTime) {
    int above = 0;
    while (above < Levels.COUNT && logSeconds[above] < logTime) {
      above++;
    }
    if (above == 0 || above == Levels.COUNT) {
      return Levels.score(Math.min(above, Levels.COUNT - 1));
    }
    return Levels.score(above)
        - shareBelow(above, logTime) * (Levels.score(above) - Levels.score(above - 1));
  }

  /** These quantiles, with the slow half stretched and all moved, on the scale of logarithms. */
  Quantiles adjusted(double shift, double stretch) {
    double median = logSeconds[Levels.MEDIAN];
    double[] adjusted = new double[Levels.COUNT];
    for (int i = 0; i < adjusted.length; i++) {
      adjusted[i] = logSeconds[i] + shift + (stretch - 1) * Math.max(0, logSeconds[i] - median);
    }
    return new Quantiles(adjusted);
  }

  /** Rounds up to whole steps. Whatever lies past the cap's quantile is put on it. */
  Distribution inSteps(double stepSeconds, double capLevel) {
    int first = stepsFor(logSeconds[0], stepSeconds);
    double[] probabilities = new double[stepsFor(logAt(capLevel), stepSeconds) - first + 1];
    double reached = 0;
    int above = 1;
    for (int i = 0; i < probabilities.length - 1; i++) {
      double logTime = Math.max(logSeconds[0], Math.log((first + i) * stepSeconds));
      while (above < Levels.COUNT - 1 && logSeconds[above] <= logTime) {
        above++;
      }
      double gap = Levels.level(above) - Levels.level(above - 1);
      double cumulative = Levels.level(above) - shareBelow(above, logTime) * gap;
      probabilities[i] = cumulative - reached;
      reached = cumulative;
    }
    probabilities[probabilities.length - 1] = 1 - reached;
    return Distribution.of(first, probabilities);
  }

  /** How far a time lies from the quantile above it towards the one below, from 0 to 1. */
  private double shareBelow(int above, double logTime) {
    return (logSeconds[above] - logTime) / (logSeconds[above] - logSeconds[above - 1]);
  }

  private static int stepsFor(double logTime, double stepSeconds) {
    return Math.max(1, (int) Math.ceil(Math.exp(logTime) / stepSeconds - 1e-9));
  }
}
