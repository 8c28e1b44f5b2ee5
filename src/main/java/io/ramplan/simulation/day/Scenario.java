package io.ramplan.simulation.day;

import io.ramplan.dispatch.event.Period;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.Draws;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticFlights;
import io.ramplan.simulation.SyntheticRoster;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One station's flights and people for one or more days.
 *
 * @param midnight the start of the first day, in the station's zone
 * @param slowdownAt from when every drive takes {@link #SLOWDOWN} times as long, if ever
 */
public record Scenario(
    String station,
    ZonedDateTime midnight,
    int days,
    List<DayFlight> flights,
    int workers,
    long seed,
    @Nullable Instant slowdownAt) {
  public static final double SLOWDOWN = 1.4;

  private static final int SYNTHETIC_STANDS = 48;

  /** Made-up turnarounds that arrive between 05:30 and 22:00 on each day. */
  public static List<DayFlight> syntheticFlights(
      ZonedDateTime midnight, int days, int turnarounds, long seed) {
    List<DayFlight> flights = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      Period arrivals =
          new Period(
              midnight.plusDays(day).plusMinutes(330).toInstant(),
              midnight.plusDays(day).plusHours(22).toInstant());
      flights.addAll(
          SyntheticFlights.turnarounds(
              arrivals,
              turnarounds,
              SyntheticApron.standNames(SYNTHETIC_STANDS),
              new Draws(seed).of("schedule", "day " + day)));
    }
    return flights;
  }

  /**
   * Makes a station of each terminal.
   *
   * @param workers for the whole airport, shared out by scheduled flights; null for the default
   */
  public static List<Scenario> byTerminal(
      String airport,
      List<DayFlight> flights,
      ZoneId zone,
      @Nullable Integer workers,
      long seed,
      @Nullable LocalTime slowdownAt) {
    List<LocalDate> dates = fullDays(flights, zone);
    LocalDate first = dates.get(0);
    int days = (int) ChronoUnit.DAYS.between(first, dates.get(dates.size() - 1)) + 1;
    Instant slowdown =
        slowdownAt == null ? null : first.atTime(slowdownAt).atZone(zone).toInstant();
    List<Scenario> stations = new ArrayList<>();
    int flightsBefore = 0;
    for (Map.Entry<String, List<DayFlight>> terminal :
        flights.stream()
            .collect(Collectors.groupingBy(DayFlight::terminal, TreeMap::new, Collectors.toList()))
            .entrySet()) {
      int own = terminal.getValue().size();
      int size =
          workers == null
              ? SyntheticRoster.sizeFor(own / (double) days)
              : share(workers, flightsBefore + own, flights.size())
                  - share(workers, flightsBefore, flights.size());
      String name = terminal.getKey().isEmpty() ? airport : airport + "-" + terminal.getKey();
      stations.add(
          new Scenario(
              name, first.atStartOfDay(zone), days, terminal.getValue(), size, seed, slowdown));
      flightsBefore += own;
    }
    return stations;
  }

  /** The first shift begins an hour before the first day. */
  public Instant start() {
    return midnight.minusHours(1).toInstant();
  }

  public Instant end() {
    return midnight.plusDays(days - 1L).toInstant().plus(SyntheticRoster.COVERED);
  }

  /** A board may list a few flights of the days around it, which do not make them days to staff. */
  private static List<LocalDate> fullDays(List<DayFlight> flights, ZoneId zone) {
    Map<LocalDate, Integer> counts = new TreeMap<>();
    flights.forEach(
        flight -> counts.merge(LocalDate.ofInstant(flight.scheduled(), zone), 1, Integer::sum));
    int busiest = Collections.max(counts.values());
    return counts.entrySet().stream()
        .filter(day -> day.getValue() * 4 >= busiest)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static int share(int workers, int part, int whole) {
    return (int) Math.round(workers * (double) part / whole);
  }
}
