package io.ramplan.dispatch.event;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * News of a worker. A null component says nothing, and a list replaces the one before it, so an
 * empty list of absences says that the worker is back.
 */
public record CrewUpdate(
    String station,
    Instant at,
    String worker,
    @Nullable String level,
    @Nullable List<Period> shifts,
    @Nullable List<Period> breaks,
    @Nullable List<Period> absences)
    implements Event {
  private static final int MOST_PERIODS = 200;

  public CrewUpdate {
    Check.name(worker, "the worker");
    Check.optionalName(level, "the level");
    shifts = copy(shifts, "shifts");
    breaks = copy(breaks, "breaks");
    absences = copy(absences, "absences");
  }

  public static CrewUpdate absence(String station, Instant at, String worker, Period away) {
    return new CrewUpdate(station, at, worker, null, null, null, List.of(away));
  }

  private static @Nullable List<Period> copy(@Nullable List<Period> periods, String name) {
    if (periods == null) {
      return null;
    }
    Check.range(periods.size(), 0, MOST_PERIODS, "the number of " + name);
    return List.copyOf(periods);
  }
}
