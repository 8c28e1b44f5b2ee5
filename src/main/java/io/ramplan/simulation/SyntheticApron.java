package io.ramplan.simulation;

import io.ramplan.dispatch.event.SetupPart.Stand;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A made-up map of parallel piers around a depot, and the true drives over it. */
public final class SyntheticApron {
  public static final String DEPOT = "depot";

  private static final int STANDS_PER_PIER = 24;
  private static final double PIER_SPACING = 300;
  private static final double STAND_SPACING = 55;
  private static final double METRES_PER_SECOND = 10 / 3.6;
  private static final double SET_OFF_SECONDS = 40;
  private static final double CROSSING_SECONDS = 20;

  private final Map<String, Stand> places = new LinkedHashMap<>();
  private final ZoneId zone;

  /** Lays the stands out in the order of their names, on both sides of each pier. */
  public SyntheticApron(Collection<String> names, ZoneId zone) {
    this.zone = zone;
    List<String> sorted =
        names.stream()
            .distinct()
            .filter(name -> !name.equals(DEPOT))
            .sorted(
                Comparator.comparing((String name) -> name.replaceAll("\\d.*", ""))
                    .thenComparingInt(name -> name.replaceAll("\\D", "").length())
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    int piers = Math.floorDiv(sorted.size() - 1, STANDS_PER_PIER) + 1;
    places.put(DEPOT, new Stand(DEPOT, (piers - 1) * PIER_SPACING / 2, -120, "terminal"));
    for (int index = 0; index < sorted.size(); index++) {
      int pier = index / STANDS_PER_PIER;
      int row = index % STANDS_PER_PIER / 2;
      double side = index % 2 == 0 ? -40 : 40;
      places.put(
          sorted.get(index),
          new Stand(
              sorted.get(index),
              pier * PIER_SPACING + side,
              row * STAND_SPACING,
              "pier " + (pier + 1)));
    }
  }

  /** Names for this many stands: A1, A2 and so on, with a letter for each pier. */
  public static List<String> standNames(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            index -> "" + (char) ('A' + index / STANDS_PER_PIER) + (index % STANDS_PER_PIER + 1))
        .toList();
  }

  /** The stands and the depot. */
  public List<Stand> places() {
    return List.copyOf(places.values());
  }

  /**
   * Draws a true drive. It is slower around 08:00 and 17:00, and skewed to the slow side. The
   * planner's priors do not know this: it has to learn it.
   */
  public Duration drive(
      String from, String to, Instant departure, double slowdown, SplittableRandom random) {
    if (from.equals(to)) {
      return Duration.ZERO;
    }
    Stand origin = places.getOrDefault(from, Objects.requireNonNull(places.get(DEPOT)));
    Stand target = places.getOrDefault(to, Objects.requireNonNull(places.get(DEPOT)));
    double metres = Math.hypot(origin.x() - target.x(), origin.y() - target.y());
    double best =
        SET_OFF_SECONDS
            + metres / METRES_PER_SECOND
            + (origin.area().equals(target.area()) ? 0 : CROSSING_SECONDS);
    double hour = LocalTime.ofInstant(departure, zone).toSecondOfDay() / 3600.0;
    double traffic = 1 + 0.6 * (peak(hour, 8) + peak(hour, 17));
    double heldUp = 0.3 * traffic * Math.exp(0.65 * random.nextGaussian());
    return Duration.ofSeconds(Math.round(best * (1 + heldUp) * slowdown));
  }

  private static double peak(double hour, double at) {
    return Math.exp(-(hour - at) * (hour - at) / 8);
  }
}
