package io.ramplan.travel;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a station believes about travel before it has seen any, and how it treats what it sees.
 *
 * @param bestSpeedKmh a baggage tug's speed with nothing in the way
 * @param setOffSeconds what any drive takes on top of that, to set off and to park
 * @param medianSlowdown the prior median of a drive's time over its best-case time
 * @param slowdownAt90 the prior 0.9-quantile of the same
 * @param capLevel the quantile at which the planner's distributions are cut
 * @param maxSpeedKmh a trip faster than this is refused
 * @param vehicleSpeedRatios a kind of vehicle's speed over a tug's; learned for kinds not listed
 */
public record TravelSettings(
    double bestSpeedKmh,
    double setOffSeconds,
    double medianSlowdown,
    double slowdownAt90,
    double capLevel,
    double maxSpeedKmh,
    Map<String, Double> vehicleSpeedRatios,
    List<HolidaySeason> holidaySeasons) {
  public static final TravelSettings DEFAULT =
      new TravelSettings(10, 30, 1.3, 1.8, 0.98, 130, Map.of(), List.of());

  public TravelSettings {
    Bounds.check("bestSpeedKmh", bestSpeedKmh, 1, 200);
    Bounds.check("setOffSeconds", setOffSeconds, 0, 1800);
    Bounds.check("medianSlowdown", medianSlowdown, 1, 10);
    Bounds.check("slowdownAt90", slowdownAt90, medianSlowdown, 5 * medianSlowdown);
    Bounds.check("capLevel", capLevel, 0.9, 0.99);
    Bounds.check("maxSpeedKmh", maxSpeedKmh, bestSpeedKmh, 10_000);
    Map<String, Double> byKind = new TreeMap<>();
    vehicleSpeedRatios.forEach(
        (kind, ratio) -> {
          Bounds.check("the speed ratio of " + kind, ratio, 0.1, 10);
          byKind.put(kind.strip().toLowerCase(Locale.ROOT), ratio);
        });
    vehicleSpeedRatios = Collections.unmodifiableMap(byKind);
    holidaySeasons = List.copyOf(holidaySeasons);
  }

  /** The time that a route takes with nothing in the way. */
  public double bestSeconds(Route route) {
    return route.bestSeconds() > 0 ? Math.max(1, route.bestSeconds()) : secondsAtBestSpeed(route);
  }

  double secondsAtBestSpeed(Route route) {
    return Math.max(1, setOffSeconds + route.metres() * 3.6 / bestSpeedKmh);
  }

  /** The prior is log-normal, with this standard deviation of the logarithm. */
  double priorSpread() {
    return Math.log(slowdownAt90 / medianSlowdown) / Levels.score(Levels.indexOf(0.9));
  }
}
