package io.ramplan.travel.holdout;

import io.ramplan.travel.Observation;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The quantiles of a sample. */
final class Empirical implements DoubleUnaryOperator {
  private final double[] sorted;

  Empirical(List<Observation> trips, ToDoubleFunction<Observation> value) {
    sorted = trips.stream().mapToDouble(value).sorted().toArray();
  }

  /** One sample for each group that has enough trips. */
  static <K> Map<K, Empirical> byGroup(
      List<Observation> trips,
      Function<Observation, K> group,
      int leastTrips,
      ToDoubleFunction<Observation> value) {
    return trips.stream().collect(Collectors.groupingBy(group)).entrySet().stream()
        .filter(each -> each.getValue().size() >= leastTrips)
        .collect(
            Collectors.toMap(Map.Entry::getKey, each -> new Empirical(each.getValue(), value)));
  }

  @Override
  public double applyAsDouble(double level) {
    double position = level * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }
}
