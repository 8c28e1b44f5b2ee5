package io.ramplan.travel;

import io.ramplan.travel.regression.QuantileRegression;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How well the models in use have predicted the latest trips. Each trip is scored once, by a model
 * that had not seen it, and about the last hundred count.
 *
 * @param trips how many were scored, each counted by the weight that it still has
 * @param covered per level, the weight of those that were no longer than predicted
 * @param losses per level, their weighted pinball loss in seconds
 * @param off whether coverage at 0.5 or 0.9 is further from its level than chance explains
 */
public record TravelHealth(
    double trips, List<Double> covered, List<Double> losses, Instant scoredThrough, boolean off) {
  /** The levels that are scored. */
  public static final List<Double> LEVELS = List.of(0.1, 0.5, 0.9);

  static final TravelHealth UNSCORED =
      new TravelHealth(0, List.of(0.0, 0.0, 0.0), List.of(0.0, 0.0, 0.0), Instant.EPOCH, false);

  private static final double KEPT_PER_TRIP = 0.99;
  private static final Duration HALF_LIFE = Duration.ofHours(3);
  private static final double LOWEST_PROMISED_LEVEL = 0.5;
  private static final double LEAST_TRIPS = 20;
  private static final double STANDARD_ERRORS = 3.5;

  public TravelHealth {
    covered = List.copyOf(covered);
    losses = List.copyOf(losses);
  }

  /** The share of trips no longer than predicted at one of {@link #LEVELS}; NaN before any. */
  public double coverage(double level) {
    return covered.get(indexOf(level)) / trips;
  }

  /** The mean pinball loss in seconds at one of {@link #LEVELS}; NaN before any trip. */
  public double pinballLoss(double level) {
    return losses.get(indexOf(level)) / trips;
  }

  /** The state in a sentence, for an alert or a board. */
  public String describe() {
    if (trips == 0) {
      return "No trip has been checked against the travel model yet";
    }
    String verdict =
        miss(coverage(0.5), 0.5) + miss(coverage(0.9), 0.9) < 0
            ? "slower than predicted"
            : "faster than predicted";
    return String.format(
        Locale.ROOT,
        "%s: %.0f%% of the latest trips kept to the time given for 90%%, and %.0f%% to the median",
        off ? "The travel model is off, with drives " + verdict : "The travel model holds",
        100 * coverage(0.9),
        100 * coverage(0.5));
  }

  /** This health after those of the trips, in order of arrival, that it has not scored yet. */
  TravelHealth after(List<Trip> recent, Predictor inUse) {
    TravelHealth health = this;
    for (Trip trip : recent) {
      if (trip.arrivedAt().isAfter(scoredThrough)) {
        health = health.after(trip.observed(), inUse.trip(trip.observed()));
      }
    }
    return health;
  }

  private TravelHealth after(Observation trip, Quantiles predicted) {
    double kept = KEPT_PER_TRIP * Elapsed.decay(scoredThrough, trip.arrivedAt(), HALF_LIFE);
    double count = kept * trips + 1;
    List<Double> nowCovered = new ArrayList<>();
    List<Double> nowLost = new ArrayList<>();
    double worst = 0;
    for (int i = 0; i < LEVELS.size(); i++) {
      double level = LEVELS.get(i);
      double residual = trip.seconds() - predicted.seconds(level);
      nowCovered.add(kept * covered.get(i) + (residual <= 0 ? 1 : 0));
      nowLost.add(kept * losses.get(i) + QuantileRegression.pinball(level, residual));
      if (level >= LOWEST_PROMISED_LEVEL) {
        worst =
            Math.max(worst, Math.abs(miss(nowCovered.get(i) / count, level)) * Math.sqrt(count));
      }
    }
    // It clears well inside the limit that raised it, so that an alert does not flicker.
    boolean nowOff =
        off ? worst > STANDARD_ERRORS / 2 : count >= LEAST_TRIPS && worst > STANDARD_ERRORS;
    return new TravelHealth(count, nowCovered, nowLost, trip.arrivedAt(), nowOff);
  }

  /** How far a coverage is above its level, in standard deviations of one trip. */
  private static double miss(double coverage, double level) {
    return (coverage - level) / Math.sqrt(level * (1 - level));
  }

  private static int indexOf(double level) {
    if (!LEVELS.contains(level)) {
      throw new IllegalArgumentException("the level " + level + " is not one of " + LEVELS);
    }
    return LEVELS.indexOf(level);
  }
}
