package io.ramplan.simulation;

import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.RosteredWorker;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.solver.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins a station's successive plans into one. Each task keeps the forecast that stood when its
 * team set off for it, as later ones take for granted that the drive went as planned.
 */
final class PlayedTours {
  private record Forecast(String team, Stop stop) {}

  private final Map<String, PlannedTour> teams = new LinkedHashMap<>();
  private final Map<String, Forecast> forecasts = new HashMap<>();
  private final Map<String, Alert> alerts = new LinkedHashMap<>();
  private final Map<String, PlannedFlight> flights = new TreeMap<>();
  private final Map<String, RosteredWorker> workers = new TreeMap<>();
  private @Nullable StationPlan latest;
  private double seconds;

  void hear(Output output) {
    if (output instanceof Alert alert && alert.state() != Alert.State.CLEARED) {
      alerts.put(alert.key(), alert);
    } else if (output instanceof StationPlan plan) {
      latest = plan;
      seconds += plan.solveSeconds();
      plan.unassigned().forEach(forecasts::remove);
      plan.tours().forEach(tour -> note(tour, plan.at()));
      Situation situation = Objects.requireNonNull(plan.situation());
      situation.flights().forEach(flight -> flights.put(flight.task(), flight));
      situation.workers().forEach(worker -> workers.merge(worker.id(), worker, PlayedTours::both));
    }
  }

  private void note(PlannedTour tour, Instant now) {
    String team = tour.team();
    if (team == null) {
      tour.stops().forEach(stop -> forecasts.remove(stop.task()));
      return;
    }
    teams.put(team, tour);
    Instant setsOff = tour.leave();
    for (Stop stop : tour.stops()) {
      Forecast old = forecasts.get(stop.task());
      boolean stillHolds =
          old != null && old.team().equals(team) && old.stop().finish().equals(stop.finish());
      if (!stillHolds || (stop.state() == Stop.State.PLANNED && !now.isAfter(setsOff))) {
        forecasts.put(stop.task(), new Forecast(team, stop));
      }
      setsOff = stop.finish();
    }
  }

  /** The plan for these tasks. It claims no cost and no bound, since no one solve made it. */
  StationPlan plan(Instant start, List<String> tasks) {
    StationPlan last = Objects.requireNonNull(latest);
    Situation known = Objects.requireNonNull(last.situation());
    List<PlannedTour> tours =
        teams.values().stream()
            .map(this::asForecast)
            .filter(tour -> !tour.stops().isEmpty())
            .sorted(Comparator.comparing(PlannedTour::leave))
            .toList();
    List<String> unassigned = new ArrayList<>(tasks);
    Set<String> placed = new HashSet<>();
    stops(tours).forEach(stop -> placed.add(stop.task()));
    unassigned.removeAll(placed);
    boolean sound = unassigned.isEmpty() && stops(tours).noneMatch(Stop::atRisk);
    return new StationPlan(
        last.station(),
        start,
        1,
        last.zone(),
        sound ? Status.FEASIBLE : Status.BEST_EFFORT,
        0,
        0,
        0,
        null,
        "the whole flight list",
        last.travelModelVersion(),
        seconds,
        null,
        tours,
        unassigned,
        0,
        0,
        new Situation(
            known.clock(),
            null,
            known.serviceLevel(),
            known.levels(),
            null,
            null,
            false,
            List.copyOf(flights.values()),
            List.copyOf(workers.values())));
  }

  /** The alerts about this plan's risks, less those that a later re-plan did away with. */
  List<Alert> alertsOf(StationPlan plan) {
    Set<String> atRisk = new HashSet<>();
    stops(plan.tours()).filter(Stop::atRisk).forEach(stop -> atRisk.add(stop.task()));
    return alerts.values().stream()
        .filter(
            alert ->
                switch (alert.kind()) {
                  case TASK_AT_RISK -> atRisk.contains(alert.subject());
                  case TASK_UNSERVABLE -> plan.unassigned().contains(alert.subject());
                  default -> alert.kind() == Alert.Kind.HORIZON_FULL;
                })
        .toList();
  }

  private PlannedTour asForecast(PlannedTour tour) {
    List<Stop> stops =
        tour.stops().stream()
            .flatMap(stop -> Stream.ofNullable(forecasts.get(stop.task())))
            .filter(forecast -> forecast.team().equals(tour.team()))
            .map(Forecast::stop)
            .toList();
    return new PlannedTour(
        tour.team(),
        PlannedTour.Phase.PLANNED,
        tour.formation(),
        tour.headcount(),
        tour.workers(),
        tour.leave(),
        tour.back(),
        stops);
  }

  private static Stream<Stop> stops(List<PlannedTour> tours) {
    return tours.stream().flatMap(tour -> tour.stops().stream());
  }

  /** A plan tells only of a worker's coming day. */
  private static RosteredWorker both(RosteredWorker earlier, RosteredWorker later) {
    return new RosteredWorker(
        later.id(),
        later.level(),
        union(earlier.shifts(), later.shifts()),
        union(earlier.breaks(), later.breaks()),
        later.absences(),
        later.heardAt());
  }

  private static List<Period> union(List<Period> some, List<Period> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
