package io.ramplan.travel.holdout;

import io.ramplan.travel.Apron;
import io.ramplan.travel.Conditions;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Route;
import io.ramplan.travel.Weather;
import io.ramplan.travel.regression.Design;
import io.ramplan.travel.regression.QuantileRegression;
import io.ramplan.travel.regression.Ridge;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The paper's method. A quadratic least-squares regression predicts a trip's time over its best
 * case. Its spread is that of the residuals of similar trips: those in the same part of the day,
 * with as many crossings and about the same best-case time.
 */
final class PooledResiduals implements Forecaster {
  private static final int HOURS_PER_PART = 3;
  private static final int FIRST_WEATHER = 7;
  private static final int FIRST_PART = FIRST_WEATHER + Weather.KNOWN.size();
  private static final int COLUMNS = FIRST_PART + 24 / HOURS_PER_PART;
  private static final int LEAST_SIMILAR_TRIPS = 30;
  private static final double TRIMMED = 0.01;

  private final Apron apron;
  private final double[] coefficients;
  private final Empirical all;
  private final Map<Likeness, Empirical> similar;

  private record Likeness(int partOfDay, int crossings, long length) {}

  PooledResiduals(List<Observation> trips, Apron apron) {
    this.apron = apron;
    Design design = new Design(trips.size(), COLUMNS);
    trips.forEach(trip -> write(trip, design));
    double[] slowdowns = trips.stream().mapToDouble(this::slowdown).toArray();
    // One wild trip can wreck least squares, so the comparison is only fair without the extremes.
    Empirical range = new Empirical(trips, this::slowdown);
    double[] weights =
        Arrays.stream(slowdowns)
            .map(
                each ->
                    each >= range.applyAsDouble(TRIMMED) && each <= range.applyAsDouble(1 - TRIMMED)
                        ? 1
                        : 0)
            .toArray();
    // Within its band the rounded pinball loss is the squared error, and this band holds all.
    double band = 10 * Arrays.stream(slowdowns).max().orElseThrow();
    this.coefficients =
        new QuantileRegression(design, slowdowns, weights)
            .fit(0.5, band, Ridge.none(COLUMNS), meanOnly(slowdowns));
    this.all = new Empirical(trips, this::residual);
    this.similar = Empirical.byGroup(trips, this::likeness, LEAST_SIMILAR_TRIPS, this::residual);
  }

  @Override
  public DoubleUnaryOperator forecast(Observation trip) {
    Empirical residuals = similar.getOrDefault(likeness(trip), all);
    double mean = mean(trip);
    double best = bestSeconds(trip);
    return level -> Math.max(0, best * (mean + residuals.applyAsDouble(level)));
  }

  /** A start so far from the solution that the first step, which is exact, is always taken. */
  private static double[] meanOnly(double[] slowdowns) {
    double[] start = new double[COLUMNS];
    start[0] = -Arrays.stream(slowdowns).max().orElseThrow();
    return start;
  }

  private void write(Observation trip, Design design) {
    Conditions conditions = conditions(trip);
    double length = Math.log(bestSeconds(trip));
    int crossings = route(trip).crossings();
    design.put(0, 1);
    design.put(1, length);
    design.put(2, length * length);
    design.put(3, crossings);
    design.put(4, crossings * crossings);
    design.put(5, conditions.weekend() ? 1 : 0);
    design.put(6, conditions.holiday() ? 1 : 0);
    if (trip.weather() != Weather.UNKNOWN) {
      design.put(FIRST_WEATHER + Weather.KNOWN.indexOf(trip.weather()), 1);
    }
    design.put(FIRST_PART + partOfDay(trip), 1);
    design.endRow();
  }

  private double mean(Observation trip) {
    Design one = new Design(1, COLUMNS);
    write(trip, one);
    return one.dot(0, coefficients);
  }

  private double residual(Observation trip) {
    return slowdown(trip) - mean(trip);
  }

  private double slowdown(Observation trip) {
    return trip.seconds() / bestSeconds(trip);
  }

  private Likeness likeness(Observation trip) {
    return new Likeness(
        partOfDay(trip), route(trip).crossings(), Math.round(2 * Math.log(bestSeconds(trip))));
  }

  private int partOfDay(Observation trip) {
    return (int) conditions(trip).hour() / HOURS_PER_PART;
  }

  private Conditions conditions(Observation trip) {
    return Conditions.at(trip.departedAt(), trip.weather(), apron);
  }

  private double bestSeconds(Observation trip) {
    return apron.settings().bestSeconds(route(trip));
  }

  private Route route(Observation trip) {
    return apron.routeOf(trip).orElseThrow();
  }
}
