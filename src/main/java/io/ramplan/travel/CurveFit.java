package io.ramplan.travel;

import io.ramplan.travel.regression.Design;
import io.ramplan.travel.regression.QuantileRegression;
import io.ramplan.travel.regression.Ridge;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits the quantiles of the slowdown's logarithm, in two stages. The median is pulled towards the
 * station's prior. Every other level is pulled towards the median's coefficients, so a feature
 * changes the distribution's shape only where the data insist.
 */
final class CurveFit {
  private static final Duration HALF_LIFE = Duration.ofDays(14);

  /** Old trips keep some weight: they may be all that is known of snow or of the holidays. */
  private static final double LEAST_WEIGHT = 0.05;

  /** How many trips the prior's median is worth. */
  private static final double PRIOR_MEDIAN_TRIPS = 10;

  /** How many trips the prior's shape is worth. */
  private static final double PRIOR_SHAPE_TRIPS = 20;

  private static final double LEAST_SPREAD = 0.02;
  private static final double WILD_FACTOR = 3;
  private static final double WILD_SPREADS = 5;

  /** What happens more often than this is not a fault, but the apron's real tail. */
  private static final double MOST_WILD = 0.03;

  private final List<Trip> trips;
  private final TravelSettings settings;
  private final Design design;
  private final double[] weights;

  private CurveFit(List<Trip> trips, Features features, TravelSettings settings) {
    this.trips = trips;
    this.settings = settings;
    this.design = new Design(trips.size(), Features.COUNT);
    for (Trip trip : trips) {
      features.write(trip.route(), trip.conditions(), settings, design::put);
      design.endRow();
    }
    Instant newest = trips.get(trips.size() - 1).arrivedAt();
    this.weights =
        trips.stream()
            .mapToDouble(
                trip -> Math.max(LEAST_WEIGHT, Elapsed.decay(trip.arrivedAt(), newest, HALF_LIFE)))
            .toArray();
  }

  /** Fits trips that are in order of arrival. */
  static Curves fit(List<Trip> trips, TravelSettings settings) {
    if (trips.isEmpty()) {
      return Curves.PRIOR;
    }
    Features features = Features.spanning(trips, settings);
    return new CurveFit(trips, features, settings).fit(features, VehicleSpeeds.fit(trips));
  }

  private Curves fit(Features features, VehicleSpeeds vehicles) {
    double[] slowdowns =
        trips.stream()
            .mapToDouble(trip -> trip.slowdown() + vehicles.toTug(trip.observed(), settings))
            .toArray();
    double[] residuals = design.residuals(slowdowns, fitMedian(slowdowns, spreadOf(slowdowns)));
    double spread = spreadOf(residuals);
    setAsideWild(residuals, spread);

    double[] clipped =
        Arrays.stream(residuals)
            .map(each -> Math.max(-3 * spread, Math.min(3 * spread, each)))
            .toArray();
    double[] explained = new double[trips.size()];
    PlaceEffects places = PlaceEffects.fit(trips, clipped, weights, explained);
    Arrays.setAll(slowdowns, i -> slowdowns[i] - explained[i]);

    double[] median = fitMedian(slowdowns, spread);
    return new Curves(features, fitLevels(slowdowns, median), places, vehicles, trips.size());
  }

  /** A band as wide as the spread makes this nearly as precise as a mean, and still robust. */
  private double[] fitMedian(double[] slowdowns, double spread) {
    double[] centres = new double[Features.COUNT];
    centres[Features.INTERCEPT] = Math.log(settings.medianSlowdown());
    Ridge ridge = ridge(Levels.MEDIAN, spread, centres, 1, PRIOR_MEDIAN_TRIPS);
    return new QuantileRegression(design, slowdowns, weights).fit(0.5, spread, ridge, centres);
  }

  private List<List<Double>> fitLevels(double[] slowdowns, double[] median) {
    double[] residuals = design.residuals(slowdowns, median);
    Sample sample = new Sample(residuals);
    double spread = spreadOf(residuals);
    double band = spread * Math.max(0.1, Math.cbrt(1.0 / trips.size()));
    QuantileRegression regression = new QuantileRegression(design, slowdowns, weights);
    List<List<Double>> levels = new ArrayList<>();
    for (int level = 0; level < Levels.COUNT; level++) {
      double[] centres = median.clone();
      centres[Features.INTERCEPT] += settings.priorSpread() * Levels.score(level);
      double[] start = median.clone();
      start[Features.INTERCEPT] += sample.quantile(Levels.level(level));
      double freedom = 0.1 + 0.2 * Math.abs(Levels.score(level));
      Ridge ridge = ridge(level, spread, centres, freedom, PRIOR_SHAPE_TRIPS);
      levels.add(
          Arrays.stream(regression.fit(Levels.level(level), band, ridge, start)).boxed().toList());
    }
    return levels;
  }

  /**
   * Normal priors on the coefficients, in the units of the pinball loss: one trip adds the density
   * at the quantile to its curvature, and {@code level * (1 - level)} to its slope's variance.
   */
  private static Ridge ridge(
      int level, double spread, double[] centres, double freedom, double priorTrips) {
    double density = Levels.density(level) / spread;
    double noise = Levels.level(level) * (1 - Levels.level(level));
    double[] strengths = new double[Features.COUNT];
    Arrays.setAll(
        strengths,
        column -> noise / density / Math.pow(freedom * Features.expectedSize(column), 2));
    strengths[Features.INTERCEPT] = priorTrips * density;
    return new Ridge(centres, strengths);
  }

  private double spreadOf(double[] values) {
    double pooled =
        (values.length * new Sample(values).spread() + PRIOR_SHAPE_TRIPS * settings.priorSpread())
            / (values.length + PRIOR_SHAPE_TRIPS);
    return Math.max(LEAST_SPREAD, pooled);
  }

  /** Takes the weight off trips such as a tug left parked, which would otherwise set the cap. */
  private void setAsideWild(double[] residuals, double spread) {
    double centre = new Sample(residuals).median();
    double limit = Math.max(Math.log(WILD_FACTOR), WILD_SPREADS * spread);
    int[] wild =
        IntStream.range(0, residuals.length)
            .filter(i -> Math.abs(residuals[i] - centre) > limit)
            .toArray();
    if (wild.length <= Math.max(2, MOST_WILD * residuals.length)) {
      Arrays.stream(wild).forEach(i -> weights[i] = 0);
    }
  }
}
