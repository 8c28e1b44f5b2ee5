package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.horizon.HorizonCutter;
import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a crew would have to do otherwise than it was told, in words. Empty if nothing. */
record Difference(List<String> parts) {
  /**
   * Compares a tour with its team's last assignment.
   *
   * @param start the earliest time at which a tour could leave
   */
  static Difference between(StationState state, LiveTeam team, PlannedTour tour, Instant start) {
    Setup setup = state.requireSetup();
    List<Stop> told = Itinerary.remaining(team, state.flights());
    List<Stop> planned =
        tour.stops().stream().filter(stop -> stop.state() != Stop.State.DONE).toList();
    List<String> parts = new ArrayList<>();

    // A team that is due out, and should still go at once, has simply not reported yet.
    boolean dueOut =
        !team.told().leave().isAfter(start)
            && tour.leave().equals(start)
            && !state.closure().closed(start.minus(setup.planning().step()));
    if (team.whereabouts() == null && !tour.leave().equals(team.told().leave()) && !dueOut) {
      parts.add(
          "leaves at "
              + setup.clockTime(tour.leave())
              + ", not "
              + setup.clockTime(team.told().leave()));
    }
    told.stream()
        .filter(stop -> find(planned, stop) == null)
        .forEach(stop -> parts.add("drops " + stop.flight()));
    for (Stop stop : planned) {
      Stop old = find(told, stop);
      if (old == null) {
        parts.add("takes " + stop.flight());
      } else if (stop.state() == Stop.State.PLANNED && !Objects.equals(old.stand(), stop.stand())) {
        parts.add(
            "meets "
                + stop.flight()
                + " at "
                + (stop.stand() == null ? "a stand to be named" : "stand " + stop.stand()));
      } else if (stop.state() == Stop.State.PLANNED && movedMuch(old, stop)) {
        parts.add("starts " + stop.flight() + " at " + setup.clockTime(stop.start()));
      }
    }
    if (!shared(told, planned).equals(shared(planned, told))) {
      parts.add("serves its flights in another order");
    }
    people(parts, "loses ", team.told().workers(), tour.workers());
    people(parts, "gains ", tour.workers(), team.told().workers());
    return new Difference(parts);
  }

  boolean none() {
    return parts.isEmpty();
  }

  String words() {
    return String.join(", ", parts);
  }

  private static boolean movedMuch(Stop old, Stop stop) {
    return Duration.between(old.earliestStart(), stop.earliestStart())
            .abs()
            .compareTo(HorizonCutter.NOTEWORTHY_MOVE)
        >= 0;
  }

  private static void people(
      List<String> parts, String verb, List<String> these, List<String> except) {
    List<String> rest = these.stream().filter(worker -> !except.contains(worker)).toList();
    if (!rest.isEmpty()) {
      parts.add(verb + String.join(" and ", rest));
    }
  }

  private static List<String> shared(List<Stop> these, List<Stop> others) {
    return these.stream().filter(stop -> find(others, stop) != null).map(Stop::task).toList();
  }

  private static @Nullable Stop find(List<Stop> stops, Stop wanted) {
    return stops.stream()
        .filter(stop -> stop.task().equals(wanted.task()))
        .findFirst()
        .orElse(null);
  }
}
