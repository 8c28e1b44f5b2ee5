package io.ramplan.travel.holdout;

import io.ramplan.travel.Apron;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Predictor;
import io.ramplan.travel.TravelLearner;
import io.ramplan.travel.regression.QuantileRegression;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The result of fitting the earlier trips once, and predicting the later ones with no update.
 *
 * @param scores per method, a score for each of {@link #LEVELS}
 */
public record Holdout(int fitted, int heldOut, Map<Method, List<Score>> scores) {
  public static final List<Double> LEVELS =
      List.of(0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98);

  private static final int LEAST_TRIPS_OF_A_PAIR = 3;

  /** Holds out the latest share, by departure, of at least two screened trips. */
  public static Holdout run(List<Observation> trips, Apron apron, double share) {
    List<Observation> sorted = new ArrayList<>(trips);
    sorted.sort(Comparator.comparing(Observation::departedAt).thenComparing(Observation::key));
    int heldOut = (int) Math.max(1, Math.min(sorted.size() - 1, Math.round(share * sorted.size())));
    List<Observation> earlier = sorted.subList(0, sorted.size() - heldOut);
    List<Observation> later = sorted.subList(earlier.size(), sorted.size());
    Map<Method, List<Score>> scores = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      scores.put(method, scores(forecaster(method, earlier, apron), later));
    }
    return new Holdout(earlier.size(), heldOut, scores);
  }

  public Score score(Method method, double level) {
    return Objects.requireNonNull(scores.get(method)).get(LEVELS.indexOf(level));
  }

  private static Forecaster forecaster(Method method, List<Observation> trips, Apron apron) {
    return switch (method) {
      case QUANTILE_REGRESSION -> {
        Instant now = trips.get(trips.size() - 1).departedAt();
        Predictor predictor = TravelLearner.fit(apron, trips, now).on(apron);
        yield trip -> predictor.trip(trip)::seconds;
      }
      case CONSTANT -> {
        Empirical all = new Empirical(trips, Observation::seconds);
        yield trip -> all;
      }
      case PER_PAIR -> {
        Empirical all = new Empirical(trips, Observation::seconds);
        Map<List<String>, Empirical> pairs =
            Empirical.byGroup(trips, Holdout::pair, LEAST_TRIPS_OF_A_PAIR, Observation::seconds);
        yield trip -> pairs.getOrDefault(pair(trip), all);
      }
      case POOLED_RESIDUALS -> new PooledResiduals(trips, apron);
    };
  }

  private static List<String> pair(Observation trip) {
    return List.of(trip.origin(), trip.destination());
  }

  private static List<Score> scores(Forecaster forecaster, List<Observation> trips) {
    double[] covered = new double[LEVELS.size()];
    double[] lost = new double[LEVELS.size()];
    for (Observation trip : trips) {
      DoubleUnaryOperator quantiles = forecaster.forecast(trip);
      for (int i = 0; i < LEVELS.size(); i++) {
        double residual = trip.seconds() - quantiles.applyAsDouble(LEVELS.get(i));
        covered[i] += residual <= 0 ? 1 : 0;
        lost[i] += QuantileRegression.pinball(LEVELS.get(i), residual);
      }
    }
    return IntStream.range(0, LEVELS.size())
        .mapToObj(i -> new Score(LEVELS.get(i), covered[i] / trips.size(), lost[i] / trips.size()))
        .toList();
  }
}
