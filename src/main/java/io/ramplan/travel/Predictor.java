package io.ramplan.travel;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A model laid out for many predictions on one apron. Any thread may use it. */
public final class Predictor {
  private final Apron apron;
  private final Curves curves;
  private final Correction correction;
  private final Weather weather;
  private final double[][] coefficients;
  private final Set<String> places;
  private final Map<Set<String>, Route> longestRoutes = new ConcurrentHashMap<>();

  /** All that a prediction needs to know of a time. */
  record Moment(Conditions conditions, double correctionStrength) {}

  Predictor(Apron apron, Curves curves, Correction correction, Weather weather) {
    this.apron = apron;
    this.curves = curves;
    this.correction = correction;
    this.weather = weather;
    this.coefficients = curves.table(apron.settings());
    this.places = apron.places();
  }

  /** A tug's drive. Where the route is unknown, it is the longest that it could be. */
  public Quantiles drive(String from, String to, Instant departure) {
    return drive(from, to, momentOf(departure));
  }

  /** What was to be expected of a screened trip, given its route, vehicle and any weather. */
  public Quantiles trip(Observation trip) {
    Weather known = trip.weather() == Weather.UNKNOWN ? weather : trip.weather();
    Route route =
        apron.routeOf(trip).orElseGet(() -> longestRoute(trip.origin(), trip.destination()));
    return forTrip(trip, route, Conditions.at(trip.departedAt(), known, apron));
  }

  Moment momentOf(Instant departure) {
    return new Moment(Conditions.at(departure, weather, apron), correction.strengthAt(departure));
  }

  Quantiles drive(String from, String to, Moment moment) {
    Route route = apron.route(from, to).orElse(null);
    return route == null
        ? predict(longestRoute(from, to), moment, 0)
        : drive(from, to, route, moment);
  }

  Quantiles drive(String from, String to, Route route, Moment moment) {
    return predict(route, moment, curves.places().between(from, to));
  }

  Quantiles forTrip(Observation trip, Route route, Conditions conditions) {
    double offset =
        curves.places().between(trip.origin(), trip.destination())
            - curves.vehicles().toTug(trip, apron.settings());
    return predict(route, new Moment(conditions, correction.strengthAt(trip.departedAt())), offset);
  }

  Set<String> places() {
    return places;
  }

  private boolean knows(String place) {
    return places.contains(place);
  }

  private Quantiles predict(Route route, Moment moment, double offset) {
    double[] logSeconds = new double[Levels.COUNT];
    Arrays.fill(logSeconds, Math.log(apron.settings().bestSeconds(route)) + offset);
    Features.Row row =
        (column, value) -> {
          double[] byLevel = coefficients[column];
          for (int level = 0; level < Levels.COUNT; level++) {
            logSeconds[level] += value * byLevel[level];
          }
        };
    curves.features().write(route, moment.conditions(), apron.settings(), row);
    return correction.apply(new Quantiles(logSeconds), moment.correctionStrength());
  }

  /** The longest from the end that is known; where both or neither are, the longest of all. */
  private Route longestRoute(String from, String to) {
    Set<String> knownEnd = knows(from) == knows(to) ? Set.of() : Set.of(knows(from) ? from : to);
    return longestRoutes.computeIfAbsent(
        knownEnd, end -> apron.longestRoute(end.isEmpty() ? places : end, places));
  }
}
