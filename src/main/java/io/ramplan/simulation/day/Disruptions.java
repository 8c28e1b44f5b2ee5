package io.ramplan.simulation.day;

import io.ramplan.dispatch.event.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The absences and closures that really hold, whatever the planner has heard of them. */
final class Disruptions {
  private final Map<String, Period> absences = new HashMap<>();

  /** When the ramp opens again, by when it closed. They do not overlap. */
  private final NavigableMap<Instant, Instant> closures = new TreeMap<>();

  void absent(String worker, Period away) {
    absences.put(worker, away);
  }

  /** From {@code now} on the ramp is closed until then, which opens it if that is now. */
  void closedUntil(Instant now, Instant until) {
    closures.put(closed(now) ? closures.floorKey(now) : now, until);
  }

  List<String> present(List<String> workers, Instant now) {
    return workers.stream()
        .filter(worker -> !absences.containsKey(worker) || !absences.get(worker).contains(now))
        .toList();
  }

  boolean absentSince(String worker, Instant since) {
    return absences.containsKey(worker) && absences.get(worker).until().isAfter(since);
  }

  boolean closed(Instant now) {
    Map.Entry<Instant, Instant> latest = closures.floorEntry(now);
    return latest != null && latest.getValue().isAfter(now);
  }

  /** For how much of this time the ramp was closed. */
  Duration rest(Instant from, Instant until) {
    return closures.headMap(until).entrySet().stream()
        .map(
            closure ->
                Duration.between(
                    Collections.max(List.of(closure.getKey(), from)),
                    Collections.min(List.of(closure.getValue(), until))))
        .filter(part -> !part.isNegative())
        .reduce(Duration.ZERO, Duration::plus);
  }
}
