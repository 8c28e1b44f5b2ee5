package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

/** Learns a station's next travel model. The same arguments always give the same model. */
public final class TravelLearner {
  /** How many observations a station stores: its newest, however old they are. */
  public static final int OBSERVATIONS_KEPT = 10_000;

  private static final Duration RECENT = Duration.ofHours(2);
  private static final int MOST_RECENT_TRIPS = 240;

  private TravelLearner() {}

  /**
   * Refits on screened observations, in any order. Unless the distributions have really moved, the
   * result keeps the previous ones and their version, and only its health is new.
   */
  public static TravelModel refit(
      TravelModel previous, Apron apron, Collection<Observation> observations, Instant now) {
    List<Trip> trips = Trip.of(observations, apron);
    List<Trip> recent = recent(trips, now);
    Predictor inUse = previous.on(apron);
    TravelHealth health = previous.health().after(recent, inUse);
    TravelModel fresh = learn(previous.version() + 1, apron, trips, now, health);
    return Movement.between(inUse, fresh.on(apron), trips, now)
        ? fresh
        : new TravelModel(
            previous.version(),
            previous.curves(),
            previous.correction(),
            previous.weather(),
            health);
  }

  /** Fits screened observations from scratch, however close the result is to the priors. */
  public static TravelModel fit(Apron apron, Collection<Observation> observations, Instant now) {
    return learn(1, apron, Trip.of(observations, apron), now, TravelHealth.UNSCORED);
  }

  private static TravelModel learn(
      long version, Apron apron, List<Trip> trips, Instant now, TravelHealth health) {
    List<Trip> recent = recent(trips, now);
    // The latest trips are kept from the regression. It would take a jam for the pattern of this
    // hour, and so hide it from the check of drift, yet predict nothing of it for the next hour.
    int fitted = trips.size() - Math.min(recent.size(), trips.size() / 2);
    Curves curves = CurveFit.fit(trips.subList(0, fitted), apron.settings());
    Weather weather = Trip.weatherAt(now, trips);
    Correction correction =
        DriftCheck.of(recent, new Predictor(apron, curves, Correction.NONE, weather));
    return new TravelModel(version, curves, correction, weather, health);
  }

  private static List<Trip> recent(List<Trip> trips, Instant now) {
    Instant since = now.minus(RECENT);
    int first = trips.size();
    while (first > 0
        && trips.size() - first < MOST_RECENT_TRIPS
        && trips.get(first - 1).arrivedAt().isAfter(since)) {
      first--;
    }
    return trips.subList(first, trips.size());
  }
}
