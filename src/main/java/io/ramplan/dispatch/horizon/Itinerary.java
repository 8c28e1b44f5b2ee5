package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.Flights;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.StationState;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what is left of a team's tour from what it was told and what it has reported. */
public final class Itinerary {
  private Itinerary() {}

  /** The stops that a team was told of and has not finished. */
  public static List<Stop> remaining(LiveTeam team, Flights flights) {
    return team.told().stops().stream()
        .filter(
            stop -> stop.state() != Stop.State.DONE && !finishedBy(team, flights.get(stop.task())))
        .toList();
  }

  /** The stop that a team takes to be its present or next one. */
  public static @Nullable Stop next(LiveTeam team, Flights flights) {
    Stop next = null;
    for (Stop stop : team.told().stops()) {
      if (stop.state() == Stop.State.DONE || finishedBy(team, flights.get(stop.task()))) {
        next = null;
      } else if (next == null) {
        next = stop;
      }
    }
    return next;
  }

  /** Where a team drives to when it has no work in hand. */
  public static String heading(LiveTeam team, StationState state) {
    Stop next = next(team, state.flights());
    return next == null ? state.requireSetup().depot() : Demand.place(next.task(), next.stand());
  }

  /** The flights on which a team has begun work that still stands in its name, in order. */
  public static List<Flight> worked(LiveTeam team, Flights flights) {
    return team.worked().stream()
        .map(flights::get)
        .filter(Objects::nonNull)
        .filter(flight -> flight.work() != null && flight.work().team().equals(team.id()))
        .sorted(Comparator.comparing(flight -> Objects.requireNonNull(flight.work()).startedAt()))
        .toList();
  }

  private static boolean finishedBy(LiveTeam team, @Nullable Flight flight) {
    return flight != null && flight.served() && team.worked().contains(flight.id());
  }
}
