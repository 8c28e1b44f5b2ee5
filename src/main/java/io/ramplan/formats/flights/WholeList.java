package io.ramplan.formats.flights;

import io.ramplan.formats.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Keeps a flight list that is short enough to play through, with the last word on each leg. */
public final class WholeList {
  private static final int MOST_DAYS = 31;

  private final Path file;
  private final int mostFlights;
  private final Map<String, ListedFlight> byLeg = new LinkedHashMap<>();

  private final Map<String, NavigableSet<Instant>> timesBySeries = new HashMap<>();

  public WholeList(Path file, int mostFlights) {
    this.file = file;
    this.mostFlights = mostFlights;
  }

  public void add(ListedFlight flight) {
    // A later row may have moved the leg's schedule.
    String series = flight.leg().series() + "/" + flight.leg().feedId();
    NavigableSet<Instant> known = timesBySeries.computeIfAbsent(series, first -> new TreeSet<>());
    Instant near = known.higher(flight.scheduled().minus(Movements.SAME_DAY));
    boolean same = near != null && near.isBefore(flight.scheduled().plus(Movements.SAME_DAY));
    Instant time = near != null && same ? near : flight.scheduled();
    known.add(time);
    byLeg.merge(
        series + time, flight, (old, next) -> next.revision() > old.revision() ? next : old);
    if (byLeg.size() > mostFlights) {
      throw new BadInputException(
          file + " has more than " + mostFlights + " flights, which is the limit");
    }
  }

  public List<ListedFlight> flights() {
    List<Instant> times = byLeg.values().stream().map(ListedFlight::scheduled).sorted().toList();
    if (!times.isEmpty()) {
      Instant last = times.get(times.size() - 1);
      if (Duration.between(times.get(0), last).toDays() >= MOST_DAYS) {
        throw new BadInputException(
            "%s has flights from %s to %s, but may span at most %d days"
                .formatted(file, times.get(0), last, MOST_DAYS));
      }
    }
    return List.copyOf(byLeg.values());
  }
}
