package io.ramplan.simulation;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A made-up roster: one mix of levels and one pattern of shifts, at any size. */
public final class SyntheticRoster {
  /** The last shift of a day ends this long after that day's midnight. */
  public static final Duration COVERED = Duration.ofHours(30);

  /** Of ten workers, five are of level 3, three of level 4 and two of level 5. */
  private static final List<String> LEVELS =
      List.of("3", "4", "5", "3", "4", "3", "5", "3", "4", "3");

  /** The hours at which each eighteen workers start. Those at -1 cover only the first night. */
  private static final List<Double> STARTS =
      List.of(
          5.0, 12.5, 16.5, 7.0, 14.5, 22.0, -1.0, 19.0, 5.0, 12.5, 16.5, 7.0, 14.5, 22.0, -1.0,
          19.0, 5.0, 12.5);

  private static final Duration SHIFT = Duration.ofHours(8);
  private static final Duration BREAK = Duration.ofMinutes(30);
  private static final Duration FIRST_BREAK = Duration.ofHours(3);
  private static final int BREAK_GROUPS = 4;
  private static final int GROUP_SIZE = 5;

  /**
   * The least, for its flights, with which the greedy policy is 90% on time on an ordinary day at
   * Toronto.
   */
  private static final double WORKERS_PER_FLIGHT = 411.0 / 1034;

  private SyntheticRoster() {}

  /** The default size for a number of scheduled flights a day; at least four on every shift. */
  public static int sizeFor(double flightsPerDay) {
    return Math.max(2 * STARTS.size(), (int) Math.round(WORKERS_PER_FLIGHT * flightsPerDay));
  }

  /** The workers, each with the same shift on each of the days from {@code midnight} on. */
  public static List<CrewUpdate> of(
      String station, ZonedDateTime midnight, int days, int size, Instant at) {
    List<CrewUpdate> workers = new ArrayList<>();
    Map<Double, Integer> onShift = new HashMap<>();
    for (int index = 0; index < size; index++) {
      double hour = STARTS.get(index % STARTS.size());
      int rank = onShift.merge(hour, 1, Integer::sum) - 1;
      List<Period> shifts = new ArrayList<>();
      List<Period> breaks = new ArrayList<>();
      for (int day = 0; day < (hour < 0 ? 1 : days); day++) {
        Instant start = midnight.plusDays(day).plusMinutes(Math.round(hour * 60)).toInstant();
        Instant rest =
            start.plus(FIRST_BREAK).plus(BREAK.multipliedBy(rank / GROUP_SIZE % BREAK_GROUPS));
        shifts.add(new Period(start, start.plus(SHIFT)));
        breaks.add(new Period(rest, rest.plus(BREAK)));
      }
      workers.add(new CrewUpdate(station, at, id(index), level(rank), shifts, breaks, List.of()));
    }
    return workers;
  }

  public static String id(int index) {
    return String.format(Locale.ROOT, "W%03d", index + 1);
  }

  public static String level(int index) {
    return LEVELS.get(index % LEVELS.size());
  }
}
