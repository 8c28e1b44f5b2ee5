package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Refuses observations that cannot be true. One that is merely odd is left to the fit. */
public final class Screening {
  /** How far a tracker's clock may run ahead of the station's. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

  private Screening() {}

  /**
   * Why this observation is refused, if it is.
   *
   * @param alreadyStored whether one with the same {@link Observation#key} was accepted before
   */
  public static Optional<Refusal> check(
      Observation trip, Apron apron, Instant now, boolean alreadyStored) {
    double seconds = trip.seconds();
    if (seconds <= 0) {
      return Optional.of(seconds < 0 ? Refusal.ARRIVAL_BEFORE_DEPARTURE : Refusal.ZERO_TIME);
    }
    if (trip.arrivedAt().isAfter(now.plus(CLOCK_SKEW))) {
      return Optional.of(Refusal.IN_THE_FUTURE);
    }
    Optional<Route> route = apron.routeOf(trip);
    if (route.isEmpty()) {
      return Optional.of(Refusal.UNKNOWN_ROUTE);
    }
    if (3.6 * route.get().metres() / seconds > apron.settings().maxSpeedKmh()) {
      return Optional.of(Refusal.IMPOSSIBLE_SPEED);
    }
    return alreadyStored ? Optional.of(Refusal.REPEAT) : Optional.empty();
  }
}
