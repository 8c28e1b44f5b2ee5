package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Says whether two models differ enough, on the routes in use and soon, to plan again. */
final class Movement {
  private static final int PROBED_TRIPS = 200;
  private static final List<Duration> AHEAD =
      List.of(Duration.ZERO, Duration.ofMinutes(30), Duration.ofMinutes(60));
  private static final double[] LEVELS = {0.5, 0.9};

  /** The mean relative change, over the probed routes, that counts. */
  private static final double OVERALL = 0.03;

  /** One route alone counts when it changes by both this share and this many seconds. */
  private static final double ONE_ROUTE = 0.2;

  private static final double ONE_ROUTE_SECONDS = 60;

  private Movement() {}

  static boolean between(Predictor before, Predictor after, List<Trip> trips, Instant now) {
    List<Trip> probes = trips.subList(Math.max(0, trips.size() - PROBED_TRIPS), trips.size());
    return AHEAD.stream().anyMatch(ahead -> differ(before, after, probes, now.plus(ahead)));
  }

  private static boolean differ(
      Predictor before, Predictor after, List<Trip> probes, Instant departure) {
    Predictor.Moment then = before.momentOf(departure);
    Predictor.Moment now = after.momentOf(departure);
    double total = 0;
    for (Trip trip : probes) {
      Quantiles old = before.drive(trip.origin(), trip.destination(), trip.route(), then);
      Quantiles fresh = after.drive(trip.origin(), trip.destination(), trip.route(), now);
      for (double level : LEVELS) {
        double seconds = Math.abs(fresh.seconds(level) - old.seconds(level));
        double change = seconds / old.seconds(level);
        if (change > ONE_ROUTE && seconds > ONE_ROUTE_SECONDS) {
          return true;
        }
        total += change;
      }
    }
    return total > OVERALL * LEVELS.length * probes.size();
  }
}
