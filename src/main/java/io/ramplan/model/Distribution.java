package io.ramplan.model;

import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A finite distribution over whole steps. Values of probability 0 do not exist. */
public final class Distribution {
  /** Probabilities this close count as equal, so that rounding never decides a quantile. */
  public static final double TOLERANCE = 1e-9;

  private static final double SUM_TOLERANCE = 1e-6;
  private static final int MAX_SPREAD = 100_000;

  private final int min;
  private final double[] probabilities;

  private Distribution(int first, double[] probabilities) {
    int from = 0;
    int to = probabilities.length;
    while (from < to - 1 && probabilities[from] == 0) {
      from++;
    }
    while (from < to - 1 && probabilities[to - 1] == 0) {
      to--;
    }
    this.min = first + from;
    this.probabilities = Arrays.copyOfRange(probabilities, from, to);
  }

  /** The distribution that is always {@code value}. */
  public static Distribution certain(int value) {
    return new Distribution(value, new double[] {1});
  }

  /** The distribution whose probabilities, which sum to 1, belong to consecutive values. */
  public static Distribution of(int first, double... probabilities) {
    double sum = 0;
    for (double probability : probabilities) {
      Require.that(
          probability >= 0 && probability <= 1 + SUM_TOLERANCE,
          () -> "the probability " + probability + " is not from 0 to 1");
      sum += probability;
    }
    double total = sum;
    Require.that(
        Math.abs(total - 1) <= SUM_TOLERANCE,
        () -> "the probabilities sum to " + (float) total + ", not to 1");
    // Exact sums stay untouched, so that costs match those worked out from the same figures.
    double scale = Math.abs(total - 1) < 1e-12 ? 1 : total;
    return new Distribution(
        first,
        scale == 1
            ? probabilities
            : Arrays.stream(probabilities).map(each -> each / scale).toArray());
  }

  /** The distribution with these probabilities by value. */
  public static Distribution of(Map<Integer, Double> probabilities) {
    Require.that(!probabilities.isEmpty(), () -> "the distribution has no values");
    TreeMap<Integer, Double> sorted = new TreeMap<>(probabilities);
    int first = sorted.firstKey();
    long spread = (long) sorted.lastKey() - first;
    Require.that(
        spread <= MAX_SPREAD,
        () -> "the values span " + spread + " steps, but the limit is " + MAX_SPREAD);
    double[] dense = new double[(int) spread + 1];
    sorted.forEach((value, probability) -> dense[value - first] = probability);
    return of(first, dense);
  }

  public int min() {
    return min;
  }

  public int max() {
    return min + probabilities.length - 1;
  }

  public double probabilityOf(int value) {
    return value < min || value > max() ? 0 : probabilities[value - min];
  }

  public double probabilityAtMost(int value) {
    return value >= max() ? 1 : expected(each -> each <= value ? 1 : 0);
  }

  /** The least value whose cumulative probability reaches {@code level}; at 1, the largest. */
  public int quantile(double level) {
    double cumulative = 0;
    for (int i = 0; i < probabilities.length && level < 1; i++) {
      cumulative += probabilities[i];
      if (cumulative >= level - TOLERANCE) {
        return min + i;
      }
    }
    return max();
  }

  public int median() {
    return quantile(0.5);
  }

  public double mean() {
    return expected(value -> value);
  }

  /** The expectation of a function of this variable. */
  public double expected(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      sum += probabilities[i] * function.applyAsDouble(min + i);
    }
    return sum;
  }

  /** The sum of this variable and an independent one. */
  public Distribution plus(Distribution other) {
    double[] sum = new double[probabilities.length + other.probabilities.length - 1];
    for (int i = 0; i < probabilities.length; i++) {
      for (int j = 0; j < other.probabilities.length; j++) {
        sum[i + j] += probabilities[i] * other.probabilities[j];
      }
    }
    return new Distribution(min + other.min, sum);
  }

  public Distribution plus(int steps) {
    return new Distribution(min + steps, probabilities);
  }

  /** The larger of this variable and {@code floor}: what waiting until then does to an arrival. */
  public Distribution notBefore(int floor) {
    if (floor <= min) {
      return this;
    }
    if (floor >= max()) {
      return certain(floor);
    }
    double[] waited = Arrays.copyOfRange(probabilities, floor - min, probabilities.length);
    waited[0] = probabilityAtMost(floor);
    return new Distribution(floor, waited);
  }

  /** This variable, given that it is at least {@code floor}; just {@code floor} if it never is. */
  public Distribution givenAtLeast(int floor) {
    if (floor <= min) {
      return this;
    }
    if (floor >= max()) {
      return certain(floor);
    }
    double[] tail = Arrays.copyOfRange(probabilities, floor - min, probabilities.length);
    double mass = Arrays.stream(tail).sum();
    return new Distribution(floor, Arrays.stream(tail).map(each -> each / mass).toArray());
  }

  /** The probabilities of the values from {@link #min} to {@link #max}, as a copy. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && min == that.min
        && Arrays.equals(probabilities, that.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * min + Arrays.hashCode(probabilities);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int value = min; value <= max(); value++) {
      if (probabilityOf(value) > 0) {
        text.add(value + ": " + (float) probabilityOf(value));
      }
    }
    return text.toString();
  }
}
