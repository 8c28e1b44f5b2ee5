package io.ramplan.bench;

import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Seeded, synthetic peaks on a 2-minute grid. Team sizes, durations and windows follow the medians
 * of the paper's Munich data; the stands, the schedule and the travel times are made up.
 */
public final class SyntheticPeaks {
  private static final String DEPOT = "depot";
  private static final int LEAD_IN = 12;
  private static final int GRACE = 5;
  private static final double METRES_PER_STEP = 333;
  private static final double APRON_METRES = 1_600;

  private record Aircraft(int window, double weight, List<Mode> modes) {}

  private static final Aircraft SMALL =
      new Aircraft(12, 1, List.of(mode(2, 0, 0, 9), mode(3, 0, 0, 6)));
  private static final Aircraft NARROW =
      new Aircraft(13, 2, List.of(mode(1, 1, 0, 13), mode(2, 1, 0, 10), mode(2, 2, 0, 7)));
  private static final Aircraft WIDE =
      new Aircraft(30, 3, List.of(mode(1, 1, 1, 27), mode(2, 1, 1, 22), mode(2, 2, 2, 15)));

  private SyntheticPeaks() {}

  /** One peak each of 60, 90 and 120 minutes at 10, 20 and 30 flights an hour. */
  public static List<InstanceFile> all(long seed) {
    List<InstanceFile> peaks = new ArrayList<>();
    for (int minutes = 60; minutes <= 120; minutes += 30) {
      for (int perHour = 10; perHour <= 30; perHour += 10) {
        peaks.add(of(minutes, perHour, seed));
      }
    }
    return peaks;
  }

  public static InstanceFile of(int minutes, int flightsPerHour, long seed) {
    SplittableRandom random =
        new SplittableRandom(seed * 1_000_003 + minutes * 1_009L + flightsPerHour);
    Map<String, Double> positions = new HashMap<>(Map.of(DEPOT, APRON_METRES / 2));
    List<Task> tasks = new ArrayList<>();
    while (tasks.size() < minutes * flightsPerHour / 60) {
      double size = random.nextDouble();
      Aircraft aircraft = size < 0.42 ? SMALL : size < 0.93 ? NARROW : WIDE;
      String id = "T" + (tasks.size() + 1);
      int start = LEAD_IN + random.nextInt(minutes / 2);
      int due = start + aircraft.window + random.nextInt(3);
      tasks.add(new Task(id, id, start, due, due + GRACE, aircraft.weight, aircraft.modes));
      positions.put(id, APRON_METRES * random.nextDouble());
    }
    Instance instance =
        Instance.builder(DEPOT, travel(positions), Workforce.constant(Headcount.none(3)))
            .tasks(tasks)
            .build();
    int end = tasks.stream().mapToInt(Task::hardLatestFinish).max().orElse(0) + LEAD_IN;
    String name = "synthetic-" + minutes + "min-" + flightsPerHour + "fph-" + seed;
    return new InstanceFile(name, List.of("3", "4", "5"), end, instance);
  }

  private static Mode mode(int basic, int middle, int top, int steps) {
    return new Mode(
        new Formation("f" + basic + middle + top, Headcount.of(basic, middle, top)), steps);
  }

  private static TravelTimes travel(Map<String, Double> positions) {
    return TravelTimes.withoutBins(
        (from, to) -> {
          double metres =
              Math.abs(positions.getOrDefault(from, 0.0) - positions.getOrDefault(to, 0.0));
          return from.equals(to)
              ? Distribution.certain(0)
              : drive(1 + (int) (metres / METRES_PER_STEP));
        });
  }

  /** Skewed to the right, and wider on longer drives. */
  private static Distribution drive(int best) {
    double[] weights = new double[2 * best + 1];
    Arrays.setAll(weights, extra -> (extra + 1) * Math.exp(-2.5 * extra / (best + 1)));
    double total = Arrays.stream(weights).sum();
    return Distribution.of(best, Arrays.stream(weights).map(weight -> weight / total).toArray());
  }
}
