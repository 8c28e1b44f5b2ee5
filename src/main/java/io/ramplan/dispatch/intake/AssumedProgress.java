package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.Progress.Kind;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.StationState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** For a station with no progress feed: takes the plan in force to run as it was published. */
public record AssumedProgress(StationState state, Instant now) {
  public void catchUp() {
    if (!state.requireSetup().planning().assumeProgress() || state.closure().closed(now)) {
      return;
    }
    List<Progress> reports = new ArrayList<>();
    for (PlannedTour tour : state.plannedTours()) {
      LiveTeam team = tour.team() == null ? null : state.teams().get(tour.team());
      if (team != null && team.active() && !team.declined()) {
        LiveTeam.Whereabouts seen = team.whereabouts();
        reports(tour, team.told()).stream()
            .filter(
                report ->
                    !report.at().isAfter(now)
                        && (seen == null || !report.at().isBefore(seen.reportedAt())))
            .forEach(reports::add);
      }
    }
    reports.sort(
        Comparator.comparing(Progress::at).thenComparing(report -> report.kind() == Kind.LEFT));
    reports.forEach(new ProgressIntake(state)::record);
  }

  /** What a team would report, up to a stop that has moved since, or that it never heard of. */
  private List<Progress> reports(PlannedTour tour, Assignment told) {
    String team = told.team();
    boolean realTime = state.requireSetup().profile().clock() == StationProfile.Clock.WALL;
    String station = state.id();
    List<Progress> reports =
        new ArrayList<>(List.of(Progress.of(station, tour.leave(), team, Kind.LEFT)));
    for (Stop stop : tour.stops()) {
      Flight flight = state.flights().get(stop.task());
      if (flight == null || flight.served()) {
        continue;
      }
      Demand demand = new Demands(state).open(flight, stop.start());
      boolean moved =
          demand == null
              || (flight.work() == null
                  && (!Objects.equals(demand.stand(), stop.stand())
                      || demand.window().earliestStart().isAfter(stop.start())));
      if (moved
          || (realTime
              && told.stops().stream().noneMatch(known -> known.task().equals(stop.task())))) {
        return reports;
      }
      reports.add(
          Progress.arrived(station, stop.arrival(), team, Demand.place(stop.task(), stop.stand())));
      reports.add(Progress.onTask(station, stop.start(), team, Kind.STARTED, stop.task()));
      reports.add(Progress.onTask(station, stop.finish(), team, Kind.FINISHED, stop.task()));
    }
    reports.add(Progress.of(station, tour.back(), team, Kind.BACK));
    return reports;
  }
}
