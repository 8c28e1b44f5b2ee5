package io.ramplan.solver.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The beginning of a route, up to the finish of its latest task. */
public final class Stop {
  /** The task of a stop that has served none yet. */
  public static final int START = -1;

  private static final double EQUAL = 1e-12;

  public final @Nullable Stop previous;
  public final Crew crew;
  public final int leave;
  public final int task;
  public final int place;

  /** The finish in the workforce scenario. */
  public final int planned;

  public final int median;
  public final double mean;

  /** Of all its tasks so far, prices included. */
  public final double cost;

  final int min;
  final double[] probabilities;

  Stop(
      @Nullable Stop previous,
      Crew crew,
      int leave,
      int task,
      int place,
      int planned,
      int min,
      double[] probabilities,
      double cost) {
    this.previous = previous;
    this.crew = crew;
    this.leave = leave;
    this.task = task;
    this.place = place;
    this.planned = planned;
    this.min = min;
    this.probabilities = probabilities;
    this.cost = cost;
    double cumulative = 0;
    double sum = 0;
    int belowHalf = 0;
    for (int k = 0; k < probabilities.length; k++) {
      cumulative += probabilities[k];
      sum += (min + k) * probabilities[k];
      belowHalf += cumulative < 0.5 - Problem.TOLERANCE ? 1 : 0;
    }
    this.median = min + belowHalf;
    this.mean = sum;
  }

  public int min() {
    return min;
  }

  public int max() {
    return min + probabilities.length - 1;
  }

  /** Roughly the ticks that serving one more task takes. */
  public long workToExtend() {
    return 120 + 14L * probabilities.length;
  }

  public boolean serves(int other) {
    for (Stop stop = this; stop != null; stop = stop.previous) {
      if (stop.task == other) {
        return true;
      }
    }
    return false;
  }

  /** First-order stochastic dominance: at every step, this one has as likely finished. */
  public boolean finishesNoLaterThan(Stop other) {
    if (min > other.min || max() > other.max() || mean > other.mean + Problem.TOLERANCE) {
      return false;
    }
    double lead = 0;
    for (int step = min; step < max(); step++) {
      lead += probabilities[step - min];
      lead -= step >= other.min ? other.probabilities[step - other.min] : 0;
      if (lead < -EQUAL) {
        return false;
      }
    }
    return true;
  }

  public boolean finishesJustLike(Stop other) {
    return min == other.min && Arrays.equals(probabilities, other.probabilities);
  }

  /** The tour's start, then its stops up to this one. */
  public Stop[] path() {
    int tasks = 0;
    for (Stop stop = this; stop.previous != null; stop = stop.previous) {
      tasks++;
    }
    Stop[] stops = new Stop[tasks + 1];
    for (Stop stop = this; stop != null; stop = stop.previous) {
      stops[tasks--] = stop;
    }
    return stops;
  }
}
