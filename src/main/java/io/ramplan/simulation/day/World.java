package io.ramplan.simulation.day;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.simulation.DayFlight;
import io.ramplan.simulation.Draws;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticRoster;
import io.ramplan.travel.Observation;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What really happens at a station. It draws the true drives, moves the teams as they were told,
 * and lets out each event only when its time has come.
 */
final class World {
  private final Scenario scenario;
  private final boolean informsPlanner;
  private final Draws draws;
  private final SyntheticApron apron;
  private final Map<String, FlightStory> flights = new LinkedHashMap<>();
  private final Map<String, CrewUpdate> roster = new LinkedHashMap<>();
  private final Map<String, WorldTeam> teams = new LinkedHashMap<>();
  private final NavigableMap<Instant, List<Event>> pending = new TreeMap<>();
  private final Set<String> workersOut = new HashSet<>();
  private final Scorecard scorecard = new Scorecard();
  private final Disruptions disruptions = new Disruptions();
  private @Nullable StationPlan plan;

  /** Makes a world, which tells a planner of delays and progress only if {@code informsPlanner}. */
  World(Scenario scenario, PlanningSettings settings, boolean informsPlanner) {
    this.scenario = scenario;
    this.informsPlanner = informsPlanner;
    this.draws = new Draws(scenario.seed());
    List<String> stands =
        scenario.flights().stream()
            .map(DayFlight::stand)
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList();
    this.apron = new SyntheticApron(stands, scenario.midnight().getZone());
    StationProfile profile =
        StationProfile.standard(
            scenario.midnight().getZone(),
            StationProfile.Clock.EVENTS,
            SyntheticApron.DEPOT,
            settings);
    post(SetupPart.whole(station(), scenario.start(), 1, profile, apron.places()));
    for (CrewUpdate worker :
        SyntheticRoster.of(
            station(),
            scenario.midnight(),
            scenario.days(),
            scenario.workers(),
            scenario.start())) {
      roster.put(worker.worker(), worker);
      post(worker);
    }
    Map<Leg, FlightStory> byLeg = new HashMap<>();
    for (DayFlight flight : scenario.flights()) {
      FlightStory story = new FlightStory(flight, stands, draws);
      flights.put(story.id(), story);
      byLeg.put(flight.leg(), story);
      Optional.ofNullable(flight.inbound()).map(byLeg::get).ifPresent(story::follows);
      story.news(station(), informsPlanner).forEach(this::post);
    }
  }

  /** Lets time pass, and returns the events up to then, in order. */
  List<Event> advanceTo(Instant time) {
    for (WorldTeam next = nextToAct(time); next != null; next = nextToAct(time)) {
      if (!next.act()) {
        teams.remove(next.id());
      }
    }
    Map<Instant, List<Event>> past = pending.headMap(time, true);
    List<Event> events = past.values().stream().flatMap(List::stream).toList();
    past.clear();
    return events;
  }

  void hear(Output output) {
    if (output instanceof StationPlan published) {
      plan = published;
    } else if (output instanceof Assignment told) {
      scorecard.told(told);
      if (told.kind() == Assignment.Kind.ASSIGNED) {
        teams.put(told.team(), new WorldTeam(this, told));
      } else if (teams.containsKey(told.team())) {
        teams.get(told.team()).hear(told);
      }
      report(Progress.of(station(), told.at(), told.team(), Progress.Kind.ACKNOWLEDGED));
    }
  }

  /** Takes a worker away from now on, which is the start of {@code away}, and says so. */
  void sendOff(String worker, Period away) {
    disruptions.absent(worker, away);
    teams.values().forEach(team -> team.countHeads(away.from()));
    report(CrewUpdate.absence(station(), away.from(), worker, away));
  }

  /** Closes the ramp, with or without a stated end, and says so. */
  void closeRamp(Instant now, @Nullable Instant until, String reason) {
    disruptions.closedUntil(now, Objects.requireNonNullElse(until, Instant.MAX));
    report(DispatcherOverride.closeRamp(station(), now, until, reason));
  }

  void openRamp(Instant now) {
    disruptions.closedUntil(now, now);
    report(DispatcherOverride.openRamp(station(), now));
  }

  Disruptions disruptions() {
    return disruptions;
  }

  Outcome outcome(Duration step) {
    return scorecard.outcome(flights.values(), scenario, step);
  }

  String station() {
    return scenario.station();
  }

  /** A team that hears of no delay does not wait for an aircraft for ever. */
  boolean informsPlanner() {
    return informsPlanner;
  }

  FlightStory flight(String id) {
    return Objects.requireNonNull(flights.get(id));
  }

  Scorecard scorecard() {
    return scorecard;
  }

  List<String> levels(List<String> workers) {
    return workers.stream()
        .map(worker -> Objects.requireNonNull(Objects.requireNonNull(roster.get(worker)).level()))
        .toList();
  }

  /** Takes a team's workers from the depot, if they are all there and the ramp is open. */
  boolean leave(Assignment told, Instant now) {
    if (!Collections.disjoint(workersOut, told.workers())
        || disruptions.closed(now)
        || !disruptions.present(told.workers(), now).equals(told.workers())) {
      return false;
    }
    workersOut.addAll(told.workers());
    return true;
  }

  /**
   * Notes what the latest plan says of a task as its team sets off, from the depot or the field.
   */
  void setOff(String team, String task) {
    if (plan != null && flight(task).settledBy(plan.at())) {
      plan.tours().stream()
          .filter(tour -> team.equals(tour.team()))
          .flatMap(tour -> tour.stopsAhead().stream())
          .filter(stop -> stop.task().equals(task))
          .forEach(scorecard::leftFor);
    }
  }

  void letGo(List<String> workers) {
    workers.forEach(workersOut::remove);
  }

  void comeBack(List<String> workers, Period out) {
    letGo(workers);
    boolean overran =
        workers.stream()
            .map(worker -> Objects.requireNonNull(roster.get(worker)))
            .anyMatch(
                worker ->
                    Objects.requireNonNull(worker.breaks()).stream().anyMatch(out::overlaps)
                        || Objects.requireNonNull(worker.shifts()).stream()
                            .noneMatch(
                                shift ->
                                    shift.contains(out.from())
                                        && !out.until().isAfter(shift.until())));
    scorecard.cameBack(overran);
  }

  /** Draws a drive, which is as lucky under every policy for the same purpose, and observes it. */
  Instant drive(String from, String to, Instant now, String purpose) {
    double slowdown =
        scenario.slowdownAt() != null && !now.isBefore(scenario.slowdownAt())
            ? Scenario.SLOWDOWN
            : 1;
    Instant arrival = now.plus(apron.drive(from, to, now, slowdown, draws.of("drive", purpose)));
    post(new TravelObservation(station(), arrival, Observation.of(from, to, now, arrival)));
    return arrival;
  }

  void report(Event event) {
    if (informsPlanner) {
      post(event);
    }
  }

  private void post(Event event) {
    pending.computeIfAbsent(event.at(), at -> new ArrayList<>()).add(event);
  }

  private @Nullable WorldTeam nextToAct(Instant before) {
    return teams.values().stream()
        .filter(team -> team.wakesAt().isBefore(before))
        .min(Comparator.comparing(WorldTeam::wakesAt))
        .orElse(null);
  }
}
