package io.ramplan.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.SetupPart.GivenLeg;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.travel.TravelSettings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tiny station for tests, in UTC, at 10:00. Every drive between the depot and the stands A to D
 * takes 4 minutes. A turn takes a pair of level 3 for 20 minutes and has a window of 30; a heavy
 * one needs a level 3 and a level 5.
 */
final class Ramp {
  static final String ID = "TST";
  private static final List<String> PLACES = List.of("depot", "A", "B", "C", "D");

  final Driver driver;
  private Instant now = at("10:00");
  private int sent;

  Ramp(Driver driver, PlanningSettings.Builder settings, String... levels) {
    this.driver = driver;
    driver.apply(List.of(setup(settings.build(), StationProfile.Clock.EVENTS)));
    IntStream.range(0, levels.length)
        .forEach(
            index ->
                driver.apply(List.of(worker("W" + (index + 1), levels[index], "06:00", "20:00"))));
    driver.send(new ClockTick(ID, now));
  }

  Ramp(PlanningSettings.Builder settings, String... levels) {
    this(new Driver(ID), settings, levels);
  }

  /** A station with workers W1, W2 and so on of these levels. */
  Ramp(String... levels) {
    this(settings(), levels);
  }

  static PlanningSettings.Builder settings() {
    return PlanningSettings.builder()
        .timeLimit(Duration.ofMinutes(5))
        .notice(Duration.ofMinutes(10))
        .feedSilence(Duration.ZERO)
        .changePrice(4);
  }

  static SetupPart setup(PlanningSettings planning, StationProfile.Clock clock) {
    StationProfile profile =
        new StationProfile(
            ZoneOffset.UTC,
            clock,
            "depot",
            List.of("3", "5"),
            Map.of("pair", Map.of("3", 2), "loader", Map.of("3", 1, "5", 1)),
            List.of(rule("320", "pair"), rule("789", "loader")),
            List.of("AC"),
            planning,
            TravelSettings.DEFAULT);
    List<GivenLeg> legs =
        PLACES.stream()
            .flatMap(from -> PLACES.stream().map(to -> new GivenLeg(0, from, to, 2, List.of(1.0))))
            .toList();
    return new SetupPart(ID, at("05:00"), 1, 0, 1, profile, List.of(), List.of(), List.of(), legs);
  }

  private static HandlingRule rule(String type, String formation) {
    return new HandlingRule(
        type,
        List.of(type),
        List.of(new HandlingMode(formation, Duration.ofMinutes(20))),
        Duration.ofMinutes(30),
        Duration.ofMinutes(6),
        Duration.ofMinutes(10),
        1);
  }

  static Instant at(String time) {
    return Instant.parse("2025-06-02T" + time + ":00Z");
  }

  static Period period(String from, String until) {
    return new Period(at(from), at(until));
  }

  static Leg arrival(int number, String time) {
    return Leg.scheduledAt("AC", number, Direction.ARRIVAL, "YVR", at(time));
  }

  static Leg departure(int number, String time) {
    return Leg.scheduledAt("AC", number, Direction.DEPARTURE, "YUL", at(time));
  }

  static String task(Leg leg) {
    return leg.series() + "-2025-06-02";
  }

  /** A source time that is newer than every one before it. */
  Instant stamp() {
    return now.plusMillis(++sent);
  }

  CrewUpdate worker(String id, String level, String from, String until) {
    return new CrewUpdate(ID, stamp(), id, level, List.of(period(from, until)), null, null);
  }

  FlightUpdate.Builder update(Leg leg) {
    return FlightUpdate.of(ID, stamp(), leg);
  }

  FlightUpdate flight(Leg leg, String stand) {
    return update(leg).aircraftType("320").stand(stand).build();
  }

  List<Output> send(Event... events) {
    return driver.send(events);
  }

  /** Moves the clock, with what happened on the way there. */
  List<Output> until(String time, Event... events) {
    now = at(time);
    return driver.send(
        Stream.concat(Stream.of(events), Stream.of(new ClockTick(ID, now))).toList());
  }

  static Progress left(String team, String time) {
    return Progress.of(ID, at(time), team, Progress.Kind.LEFT);
  }

  static Progress started(String team, Leg leg, String time) {
    return Progress.onTask(ID, at(time), team, Progress.Kind.STARTED, task(leg));
  }

  static Progress finished(String team, Leg leg, String time) {
    return Progress.onTask(ID, at(time), team, Progress.Kind.FINISHED, task(leg));
  }

  StationPlan plan() {
    return driver.plan();
  }

  List<Stop> stops() {
    return plan().tours().stream().flatMap(tour -> tour.stops().stream()).toList();
  }

  Stop stop(Leg leg) {
    return stops().stream().filter(stop -> stop.task().equals(task(leg))).findFirst().orElseThrow();
  }

  PlannedTour tour(Leg leg) {
    return plan().tours().stream()
        .filter(tour -> tour.stops().contains(stop(leg)))
        .findFirst()
        .orElseThrow();
  }

  static List<Assignment> assignments(List<Output> outputs) {
    return Driver.only(Assignment.class, outputs);
  }

  static Assignment onlyAssignment(List<Output> outputs) {
    assertThat(assignments(outputs)).hasSize(1);
    return assignments(outputs).get(0);
  }

  static List<Alert> alerts(List<Output> outputs, Alert.Kind kind) {
    return Driver.only(Alert.class, outputs).stream()
        .filter(alert -> alert.kind() == kind)
        .toList();
  }
}
