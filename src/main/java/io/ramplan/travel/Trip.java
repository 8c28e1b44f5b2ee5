package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An observation, ready for the fit.
 *
 * @param slowdown the logarithm of its time over its route's best-case time
 */
record Trip(Observation observed, Route route, Conditions conditions, double slowdown) {
  /** How long a report of the weather holds for trips that come without one. */
  private static final Duration WEATHER_HOLDS = Duration.ofHours(3);

  /** The observations by arrival, less those whose route the apron no longer knows. */
  static List<Trip> of(Collection<Observation> observations, Apron apron) {
    List<Observation> sorted = new ArrayList<>(observations);
    sorted.sort(Comparator.comparing(Observation::arrivedAt).thenComparing(Observation::key));
    List<Trip> trips = new ArrayList<>(sorted.size());
    Observation reporter = null;
    for (Observation each : sorted) {
      reporter = each.weather() == Weather.UNKNOWN ? reporter : each;
      Route route = apron.routeOf(each).orElse(null);
      if (route != null && each.seconds() > 0) {
        Weather weather = weatherFrom(reporter, each.arrivedAt());
        double slowdown = Math.log(each.seconds() / apron.settings().bestSeconds(route));
        trips.add(
            new Trip(each, route, Conditions.at(each.departedAt(), weather, apron), slowdown));
      }
    }
    return trips;
  }

  /** The weather last reported, if that was not too long ago. */
  static Weather weatherAt(Instant now, List<Trip> trips) {
    for (int i = trips.size() - 1; i >= 0; i--) {
      if (trips.get(i).observed.weather() != Weather.UNKNOWN) {
        return weatherFrom(trips.get(i).observed, now);
      }
    }
    return Weather.UNKNOWN;
  }

  private static Weather weatherFrom(@Nullable Observation reporter, Instant time) {
    return reporter == null || time.isAfter(reporter.arrivedAt().plus(WEATHER_HOLDS))
        ? Weather.UNKNOWN
        : reporter.weather();
  }

  String origin() {
    return observed.origin();
  }

  String destination() {
    return observed.destination();
  }

  Instant arrivedAt() {
    return observed.arrivedAt();
  }
}
