package io.ramplan.travel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The running check of coverage. It finds the last point at which the latest trips changed, and the
 * correction that centres the trips since then in their predicted distributions.
 *
 * <p>A trip counts by its rank in its distribution, as a bounded normal score, so none counts for
 * much. What chance could explain is not corrected, so a steady apron has steady distributions.
 */
final class DriftCheck {
  private static final int LEAST_TRIPS = 8;

  /** Good news needs more trips: a few lucky ones must not end the correction of a jam. */
  private static final int LEAST_TRIPS_TO_SPEED_UP = 24;

  /** In standard errors. It is high because the best of many possible points is tested. */
  private static final double CHANGE_THRESHOLD = 3.2;

  /** In standard errors: the correction sets in at the first, and is whole at the second. */
  private static final double DOUBTFUL = 2;

  private static final double CERTAIN = 3.5;
  private static final double LARGEST_SHIFT = Math.log(4);
  private static final double WILD_FACTOR = 2;

  private record Outcome(Quantiles predicted, double logSeconds) {
    static Outcome of(Trip trip, Predictor usual) {
      Quantiles predicted = usual.forTrip(trip.observed(), trip.route(), trip.conditions());
      return new Outcome(predicted, Math.log(trip.observed().seconds()));
    }

    boolean wild() {
      double seconds = Math.exp(logSeconds);
      return seconds > WILD_FACTOR * predicted.seconds(1)
          || seconds < predicted.seconds(0) / WILD_FACTOR;
    }
  }

  private DriftCheck() {}

  /** The correction of {@code usual} that these trips, in order of arrival, call for. */
  static Correction of(List<Trip> recent, Predictor usual) {
    List<Outcome> believed =
        withoutStrays(recent.stream().map(trip -> Outcome.of(trip, usual)).toList());
    if (believed.size() < LEAST_TRIPS) {
      return Correction.NONE;
    }
    List<Outcome> outcomes = sinceLastChange(believed);
    int count = outcomes.size();
    double shift = centringShift(outcomes);
    double shiftBelief = belief(Math.abs(sum(scores(outcomes, 0))) / Math.sqrt(count));
    double excess = rootMeanSquare(scores(outcomes, shift)) - 1;
    double widening = 1 + excess * belief(excess * Math.sqrt(2.0 * count));
    // A shift seen in few trips is uncertain, so the spread errs wide by its standard error.
    double stretch = widening * (1 + shiftBelief / Math.sqrt(count));
    return shiftBelief == 0 && stretch == 1
        ? Correction.NONE
        : new Correction(shiftBelief * shift, stretch, recent.get(recent.size() - 1).arrivedAt());
  }

  /**
   * A wild trip between two ordinary ones is a fault. In a real jam its neighbours are wild too.
   */
  private static List<Outcome> withoutStrays(List<Outcome> all) {
    return IntStream.range(0, all.size())
        .filter(
            i ->
                !all.get(i).wild()
                    || (i > 0 && all.get(i - 1).wild())
                    || (i + 1 < all.size() && all.get(i + 1).wild()))
        .mapToObj(all::get)
        .toList();
  }

  private static List<Outcome> sinceLastChange(List<Outcome> outcomes) {
    double[] scores = scores(outcomes, centringShift(outcomes));
    double total = sum(scores);
    double strongest = CHANGE_THRESHOLD * Math.max(1, rootMeanSquare(scores));
    int change = 0;
    double sumBefore = 0;
    for (int before = 1; before <= scores.length - LEAST_TRIPS; before++) {
      sumBefore += scores[before - 1];
      int after = scores.length - before;
      double difference = (total - sumBefore) / after - sumBefore / before;
      double evidence = Math.abs(difference) / Math.sqrt(1.0 / before + 1.0 / after);
      if (evidence > strongest && (difference > 0 || after >= LEAST_TRIPS_TO_SPEED_UP)) {
        strongest = evidence;
        change = before;
      }
    }
    return change == 0 ? outcomes : sinceLastChange(outcomes.subList(change, scores.length));
  }

  private static double centringShift(List<Outcome> outcomes) {
    double low = -LARGEST_SHIFT;
    double high = LARGEST_SHIFT;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (sum(scores(outcomes, middle)) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double[] scores(List<Outcome> outcomes, double shift) {
    return outcomes.stream()
        .mapToDouble(each -> each.predicted().scoreOf(each.logSeconds() - shift))
        .toArray();
  }

  private static double belief(double standardErrors) {
    return Math.max(0, Math.min(1, (standardErrors - DOUBTFUL) / (CERTAIN - DOUBTFUL)));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / values.length);
  }
}
