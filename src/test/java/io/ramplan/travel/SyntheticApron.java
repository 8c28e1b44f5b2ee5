package io.ramplan.travel;

import io.ramplan.travel.regression.QuantileRegression;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A made-up apron whose true travel times are known. A drive takes a floor plus a Weibull delay
 * that grows with distance, crossings and the peaks. That is skewed, and not of the model's form.
 */
final class SyntheticApron {
  /** A Monday. */
  static final Instant START = Instant.parse("2025-03-03T00:00:00Z");

  private static final double SHAPE = 1.4;

  final Apron apron;
  final List<String> stands;
  private final Random random;

  SyntheticApron(int standCount, long seed) {
    random = new Random(seed);
    Map<String, Position> positions = new LinkedHashMap<>();
    for (int i = 0; i < standCount; i++) {
      int pier = i % 3;
      positions.put(
          "S" + i,
          new Position(
              400 * pier + 100 * random.nextDouble(), 900 * random.nextDouble(), "pier" + pier));
    }
    apron = new Apron(ZoneOffset.UTC, positions, Map.of(), TravelSettings.DEFAULT);
    stands = List.copyOf(positions.keySet());
  }

  double trueSeconds(String from, String to, Instant departure, double level) {
    Route route = apron.route(from, to).orElseThrow();
    double hour = departure.getEpochSecond() % 86_400 / 3600.0;
    double peak =
        Math.exp(-Math.pow((hour - 8) / 1.5, 2)) + Math.exp(-Math.pow((hour - 17.5) / 2, 2));
    double floor = 40 + route.metres() / 3.2;
    double delay = (20 + 0.3 * floor + 35 * route.crossings()) * (1 + 0.8 * peak);
    return floor + delay * Math.pow(-Math.log(1 - level), 1 / SHAPE);
  }

  /** A trip between two random stands, which takes {@code factor} times as long as is usual. */
  Observation trip(Instant departure, double factor) {
    int from = random.nextInt(stands.size());
    int to = (from + 1 + random.nextInt(stands.size() - 1)) % stands.size();
    return trip(stands.get(from), stands.get(to), departure, factor);
  }

  Observation trip(String from, String to, Instant departure, double factor) {
    double seconds = factor * trueSeconds(from, to, departure, random.nextDouble());
    return Observation.of(from, to, departure, departure.plusMillis(Math.round(1000 * seconds)));
  }

  /** Trips that leave at even intervals. */
  List<Observation> trips(int count, Instant from, Duration span, double factor) {
    List<Observation> trips = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      trips.add(trip(from.plusMillis(span.toMillis() * i / count), factor));
    }
    return trips;
  }

  /** The share of 2,000 new trips, leaving at this time, that keep to the model's quantile. */
  double coverage(TravelModel model, double level, Instant departure, double factor) {
    Predictor predictor = model.on(apron);
    return trips(2000, departure, Duration.ZERO, factor).stream()
            .filter(trip -> trip.seconds() <= predictor.trip(trip).seconds(level))
            .count()
        / 2000.0;
  }

  /** The model's CRPS over the truth's own, on new trips. CRPS integrates the pinball loss. */
  double crpsRatio(TravelModel model, Instant from) {
    Predictor predictor = model.on(apron);
    double learned = 0;
    double truth = 0;
    for (Observation trip : trips(5000, from, Duration.ofDays(7), 1)) {
      Quantiles predicted = predictor.trip(trip);
      for (int percent = 0; percent < 100; percent++) {
        double level = (percent + 0.5) / 100;
        double ideal = trueSeconds(trip.origin(), trip.destination(), trip.departedAt(), level);
        learned += QuantileRegression.pinball(level, trip.seconds() - predicted.seconds(level));
        truth += QuantileRegression.pinball(level, trip.seconds() - ideal);
      }
    }
    return learned / truth;
  }

  /** The same trips, but one in 200 has its tug left parked for an hour. */
  static List<Observation> poisoned(List<Observation> trips) {
    List<Observation> poisoned = new ArrayList<>(trips);
    for (int i = 100; i < trips.size(); i += 200) {
      Observation trip = trips.get(i);
      poisoned.set(
          i,
          Observation.of(
              trip.origin(),
              trip.destination(),
              trip.departedAt(),
              trip.arrivedAt().plusSeconds(3600)));
    }
    return poisoned;
  }
}
