package io.ramplan.travel;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much slower than their features suggest the drives from a place, to a place and between a
 * pair are, as logarithms. Each is shrunk towards 0 by how little was seen of it, so a pair with
 * few trips borrows from its two ends, and they from the whole apron.
 */
public record PlaceEffects(
    Map<String, Double> origins,
    Map<String, Double> destinations,
    Map<String, Map<String, Double>> pairs) {
  static final PlaceEffects NONE = new PlaceEffects(Map.of(), Map.of(), Map.of());

  /** Keeps a stored model small. */
  private static final int MOST_KEPT = 2_000;

  private static final double NEGLIGIBLE = 0.005;

  /** However much places differ, one is as if it had this many ordinary trips besides its own. */
  private static final double LEAST_SHRINKAGE = 3;

  public PlaceEffects {
    origins = Map.copyOf(origins);
    destinations = Map.copyOf(destinations);
    pairs =
        pairs.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(Map.Entry::getKey, row -> Map.copyOf(row.getValue())));
  }

  double between(String from, String to) {
    return origins.getOrDefault(from, 0.0)
        + destinations.getOrDefault(to, 0.0)
        + pairs.getOrDefault(from, Map.of()).getOrDefault(to, 0.0);
  }

  /**
   * Estimates the effects from residuals, whose wild values the caller has clipped.
   *
   * @param explained receives, per trip, its effects as estimated from the other trips alone, so
   *     that what is left of it is as uncertain as a new trip will be
   */
  static PlaceEffects fit(
      List<Trip> trips, double[] residuals, double[] weights, double[] explained) {
    Grouping grouping = new Grouping(trips, residuals, weights, explained);
    Map<String, Double> origins = grouping.effects(Trip::origin);
    Map<String, Double> destinations = grouping.effects(Trip::destination);
    Map<String, Map<String, Double>> pairs = new HashMap<>();
    grouping
        .effects(trip -> new Pair(trip.origin(), trip.destination()))
        .forEach(
            (pair, effect) ->
                pairs.computeIfAbsent(pair.from(), from -> new HashMap<>()).put(pair.to(), effect));
    return new PlaceEffects(origins, destinations, pairs);
  }

  private record Pair(String from, String to) {}

  private static final class Group {
    private double weight;
    private double squaredWeights;
    private double sum;
    private double squaredTerms;
  }

  private static final class Grouping {
    private final List<Trip> trips;
    private final double[] left;
    private final double[] weights;
    private final double[] explained;

    Grouping(List<Trip> trips, double[] residuals, double[] weights, double[] explained) {
      this.trips = trips;
      this.left = residuals.clone();
      this.weights = weights;
      this.explained = explained;
    }

    <K> Map<K, Double> effects(Function<Trip, K> key) {
      double totalWeight = Arrays.stream(weights).sum();
      double mean =
          IntStream.range(0, left.length).mapToDouble(i -> weights[i] * left[i]).sum()
              / totalWeight;
      Map<K, Group> groups = new LinkedHashMap<>();
      Group[] groupOf = new Group[left.length];
      double variance = 0;
      for (int i = 0; i < left.length; i++) {
        left[i] -= mean;
        Group group = groups.computeIfAbsent(key.apply(trips.get(i)), absent -> new Group());
        double term = weights[i] * left[i];
        group.weight += weights[i];
        group.squaredWeights += weights[i] * weights[i];
        group.sum += term;
        group.squaredTerms += term * term;
        groupOf[i] = group;
        variance += term * left[i] / totalWeight;
      }
      double shrinkage = shrinkage(groups.values(), variance);
      for (int i = 0; i < left.length; i++) {
        double effect =
            (groupOf[i].sum - weights[i] * left[i]) / (groupOf[i].weight - weights[i] + shrinkage);
        left[i] -= effect;
        explained[i] += effect;
      }
      return groups.entrySet().stream()
          .map(
              each ->
                  Map.entry(
                      each.getKey(), each.getValue().sum / (each.getValue().weight + shrinkage)))
          .filter(each -> Math.abs(each.getValue()) > NEGLIGIBLE)
          .sorted(Comparator.comparingDouble(each -> -Math.abs(each.getValue())))
          .limit(MOST_KEPT)
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /**
     * The variance within groups over that between them. The latter is the covariance of two trips
     * of one group, less a standard error, so that chance alone gives no effects.
     */
    private static double shrinkage(Collection<Group> groups, double variance) {
      double products = 0;
      double couples = 0;
      for (Group group : groups) {
        products += group.sum * group.sum - group.squaredTerms;
        couples += group.weight * group.weight - group.squaredWeights;
      }
      double between = couples < 1 ? 0 : products / couples - variance * Math.sqrt(2 / couples);
      return between <= 0
          ? Double.POSITIVE_INFINITY
          : Math.max(LEAST_SHRINKAGE, variance / between - 1);
    }
  }
}
