package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.solver.Status;
import io.ramplan.travel.Observation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplanningTest {
  private final JsonStore store = new JsonStore();
  private final Driver driver = new Driver(Ramp.ID, store, new SolverPlanner());
  private final Leg first = arrival(744, "10:10");
  private final Leg second = arrival(12, "10:12");

  private Ramp ramp() {
    return new Ramp(driver, Ramp.settings(), "3", "3", "3", "3");
  }

  @Test
  void aBurstIsOneSolveAndASteadyStreamWaitsOnlySoLong() {
    Station station = new Station(Ramp.ID, store);
    Instant wall = at("10:00");
    station.apply(
        Ramp.setup(
            Ramp.settings().coalesce(Duration.ofSeconds(4)).build(), StationProfile.Clock.WALL),
        wall);
    assertThat(station.planDue(wall.plusMillis(999))).isFalse();
    assertThat(station.planDue(wall.plusMillis(1000))).isTrue();

    for (int half = 1; half <= 8; half++) {
      Instant time = wall.plusMillis(500L * half);
      station.apply(FlightUpdate.of(Ramp.ID, time, arrival(half, "10:30")).build(), time);
      assertThat(station.planDue(time)).isEqualTo(half == 8);
    }
  }

  @Test
  void aResultWhoseInputsHaveMovedOnIsRepairedAndPlannedAgain() {
    Ramp ramp = ramp();
    Leg third = arrival(3, "10:14");
    driver.apply(List.of(ramp.flight(first, "A"), ramp.flight(second, "B")));
    Job job = driver.station().nextSolve(driver.later()).orElseThrow();
    driver.apply(
        List.of(
            ramp.update(second).status(FlightStatus.CANCELLED).build(),
            ramp.flight(third, "C"),
            new ClockTick(Ramp.ID, at("10:08"))));

    driver.adopt(job.run(() -> false));
    assertThat(ramp.stops()).extracting(Stop::flight).containsExactly("AC 744", "AC 3");
    assertThat(ramp.tour(first).leave()).isEqualTo(at("10:08"));
    assertThat(ramp.plan().status()).isEqualTo(Status.FEASIBLE);
    assertThat(ramp.plan().lowerBound()).isNull();
    assertThat(driver.station().planDue(driver.later())).isTrue();
  }

  @Test
  void whenTheSolverFailsTheRepairedPreviousPlanGoesOut() {
    Ramp ramp = ramp();
    ramp.send(ramp.flight(first, "A"));
    driver.apply(List.of(ramp.flight(second, "B")));
    Station broken =
        new Station(
            Ramp.ID,
            store,
            (horizon, cancelled) -> {
              throw new UnsatisfiedLinkError("no solver");
            });

    Job.Result result = broken.nextSolve(driver.later()).orElseThrow().run(() -> false);
    List<Output> outputs = broken.adopt(result, driver.later());
    assertThat(result.failure()).isPresent();
    assertThat(broken.plan().orElseThrow().solverFailure()).isEqualTo("no solver");
    assertThat(Ramp.onlyAssignment(outputs).stops())
        .extracting(Stop::flight)
        .containsExactly("AC 12");
    assertThat(Ramp.alerts(outputs, Alert.Kind.SOLVER_FAILED)).hasSize(1);
  }

  @Test
  void aRestartKeepsThePlanAndTheNeedForANewOne() {
    Ramp ramp = ramp();
    ramp.send(ramp.flight(first, "A"));
    StationPlan before = ramp.plan();
    driver.restart();
    assertThat(ramp.send()).isEmpty();
    assertThat(ramp.plan()).isEqualTo(before);

    driver.apply(List.of(ramp.flight(second, "B")));
    assertThat(driver.station().nextSolve(driver.later()))
        .as("a solve that dies with its process")
        .isPresent();
    driver.restart();
    assertThat(Ramp.onlyAssignment(ramp.send()).team()).isEqualTo("T2");
  }

  @Test
  void anyOrderOfEventsWithRepeatsGivesTheSamePlan() {
    Ramp source = new Ramp();
    SetupPart whole = Ramp.setup(Ramp.settings().build(), StationProfile.Clock.EVENTS);
    Leg out = Ramp.departure(745, "11:00");
    List<Event> events =
        List.of(
            new SetupPart(
                Ramp.ID,
                whole.at(),
                2,
                0,
                2,
                whole.profile(),
                List.of(),
                List.of(),
                List.of(),
                List.of()),
            new SetupPart(
                Ramp.ID,
                whole.at(),
                2,
                1,
                2,
                null,
                List.of(),
                List.of(),
                List.of(),
                whole.givenLegs()),
            Ramp.setup(
                Ramp.settings().horizon(Duration.ofMinutes(10)).build(),
                StationProfile.Clock.EVENTS),
            source.worker("W1", "3", "06:00", "20:00"),
            source.worker("W2", "5", "06:00", "10:00"),
            source.worker("W2", "3", "06:00", "20:00"),
            source.flight(first, "A"),
            source.update(first).estimated(at("10:14")).build(),
            source.update(first).estimated(at("10:30")).build(),
            new GateChange(Ramp.ID, source.stamp(), first, "C"),
            source.flight(out, "A"),
            source.update(out).inbound(first).build(),
            source.flight(second, "B"),
            source.update(second).status(FlightStatus.CANCELLED).build(),
            DispatcherOverride.closeRamp(Ramp.ID, source.stamp(), null, null),
            DispatcherOverride.openRamp(Ramp.ID, source.stamp()),
            new ClockTick(Ramp.ID, at("09:58")),
            new ClockTick(Ramp.ID, at("10:00")));
    Driver inOrder = new Driver(Ramp.ID);
    inOrder.send(events);
    assertThat(inOrder.plan().tours()).flatExtracting(PlannedTour::stops).hasSize(2);

    for (int seed = 0; seed < 100; seed++) {
      List<Event> shuffled = new ArrayList<>(events);
      shuffled.addAll(events.subList(seed % events.size(), events.size()));
      Collections.shuffle(shuffled, new Random(seed));
      Driver other = new Driver(Ramp.ID);
      other.send(shuffled);
      assertThat(other.plan().tours()).as("seed " + seed).isEqualTo(inOrder.plan().tours());
    }
  }

  @Test
  void whatIsOverExpiresAndDoesNotComeBack() {
    Ramp ramp = ramp();
    FlightUpdate listed = ramp.flight(first, "A");
    ramp.send(listed, ramp.flight(second, "B"));
    ramp.until("10:34", Ramp.finished("T1", first, "10:30"));
    ramp.until("15:00");
    assertThat(ramp.plan().tours())
        .as("a flight that never closed, and a team that never said it was back")
        .isEmpty();

    driver.send(new ClockTick(Ramp.ID, at("15:00").plus(Duration.ofDays(1))));
    assertThat(Stream.of("flights", "teams", "alerts", "causes").map(store::entries))
        .allMatch(Map::isEmpty);
    assertThat(ramp.send(listed)).isEmpty();
  }

  @Test
  void slowObservationsMakeTeamsLeaveEarlier() {
    StationProfile profile =
        StationProfile.standard(
            ZoneOffset.UTC, StationProfile.Clock.EVENTS, "depot", Ramp.settings().build());
    Leg leg = arrival(1, "10:50");
    driver.send(
        SetupPart.whole(
            Ramp.ID,
            at("10:00"),
            1,
            profile,
            List.of(new SetupPart.Stand("depot", 0, 0, ""), new SetupPart.Stand("A", 500, 0, ""))),
        new CrewUpdate(
            Ramp.ID, at("10:00"), "W1", "4", List.of(Ramp.period("06:00", "20:00")), null, null),
        new CrewUpdate(
            Ramp.ID, at("10:00"), "W2", "4", List.of(Ramp.period("06:00", "20:00")), null, null),
        FlightUpdate.of(Ramp.ID, at("10:00"), leg).stand("A").aircraftType("E90").build(),
        new ClockTick(Ramp.ID, at("10:00")));
    StationPlan before = driver.plan();

    List<TravelObservation> slow =
        IntStream.range(0, 60)
            .mapToObj(trip -> at("10:00").minusSeconds(20L * trip))
            .map(
                end ->
                    new TravelObservation(
                        Ramp.ID,
                        end,
                        Observation.of(
                            "depot",
                            "A",
                            end.minusSeconds(840 + end.getEpochSecond() % 7 * 20),
                            end)))
            .toList();
    driver.send(slow);
    assertThat(driver.plan().travelModelVersion()).isGreaterThan(before.travelModelVersion());
    assertThat(driver.plan().tours().get(0).leave()).isBefore(before.tours().get(0).leave());
    assertThatThrownBy(() -> driver.send(slow.get(0)))
        .isInstanceOfSatisfying(
            RefusedEventException.class,
            refusal -> assertThat(refusal.label()).isEqualTo("repeat"));
  }

  @Test
  void aSilentFeedRaisesAnAlertUntilNewsComes() {
    Ramp ramp = new Ramp(Ramp.settings().feedSilence(Duration.ofMinutes(10)));
    assertThat(Ramp.alerts(ramp.until("10:10"), Alert.Kind.FEED_SILENT)).isEmpty();
    assertThat(Ramp.alerts(ramp.until("10:12"), Alert.Kind.FEED_SILENT))
        .extracting(Alert::message)
        .containsExactly("No flight news since 10:00");
    assertThat(Ramp.alerts(ramp.until("10:13", ramp.flight(first, "A")), Alert.Kind.FEED_SILENT))
        .extracting(Alert::state)
        .containsExactly(Alert.State.CLEARED);
  }

  @Test
  void halfAnHourOfSilenceRaisesAnAlertByDefault() {
    Station station = new Station(Ramp.ID, store);
    station.apply(Ramp.setup(PlanningSettings.DEFAULT, StationProfile.Clock.WALL), at("10:00"));
    assertThat(Ramp.alerts(station.tick(at("10:30")), Alert.Kind.FEED_SILENT)).isEmpty();
    assertThat(Ramp.alerts(station.tick(at("10:32")), Alert.Kind.FEED_SILENT)).hasSize(1);
  }

  @Test
  void anOutageServesNoFlightThatNobodyWasToldOf() {
    Station station = new Station(Ramp.ID, store);
    Ramp source = new Ramp();
    Stream.of(
            Ramp.setup(
                Ramp.settings().assumeProgress(true).coalesce(Duration.ZERO).build(),
                StationProfile.Clock.WALL),
            source.worker("W1", "3", "06:00", "20:00"),
            source.worker("W2", "3", "06:00", "20:00"),
            source.flight(arrival(1, "10:20"), "A"))
        .forEach(event -> station.apply(event, at("10:00")));
    for (Instant wall : List.of(at("10:00"), at("10:50"))) {
      station.tick(wall);
      station.adopt(station.nextSolve(wall).orElseThrow().run(() -> false), wall);
    }
    assertThat(station.plan().orElseThrow().served()).isZero();
    assertThat(station.plan().orElseThrow().tours())
        .extracting(PlannedTour::leave)
        .containsExactly(at("10:50"));
  }

  @Test
  void aFloodIsPlannedInPartWithAnAlert() {
    Ramp ramp = new Ramp();
    List<Output> outputs =
        driver.send(
            Stream.<Event>concat(
                    Stream.of(Ramp.setup(Ramp.settings().build(), StationProfile.Clock.EVENTS)),
                    IntStream.range(0, 410)
                        .mapToObj(number -> ramp.flight(arrival(number, "10:30"), "A")))
                .toList());
    driver.apply(List.of(new ClockTick(Ramp.ID, at("10:00"))));
    outputs.addAll(
        driver.adopt(driver.station().nextSolve(driver.later()).orElseThrow().run(() -> false)));
    assertThat(Ramp.alerts(outputs, Alert.Kind.HORIZON_FULL))
        .extracting(Alert::message)
        .containsExactly("Only 400 open tasks are planned at a time, and 10 more wait");
  }

  @Test
  void aSetUpPastTheLimitOfStandsIsRefused() {
    SetupPart small = Ramp.setup(Ramp.settings().build(), StationProfile.Clock.EVENTS);
    List<SetupPart.Stand> stands =
        IntStream.range(0, 5_001)
            .mapToObj(index -> new SetupPart.Stand("S" + index, index, 0, ""))
            .toList();
    assertThatThrownBy(
            () -> driver.send(SetupPart.whole(Ramp.ID, small.at(), 1, small.profile(), stands)))
        .hasMessageEndingWith("5001 stands, but the limit is 5000");
    assertThat(store.entries("setup-parts")).isEmpty();
  }

  @Test
  void anEventFromTheFutureIsRefusedAndLeavesNothingBehind() {
    Station station = new Station(Ramp.ID, store);
    station.apply(Ramp.setup(Ramp.settings().build(), StationProfile.Clock.WALL), at("10:00"));
    assertThatThrownBy(
            () -> station.apply(FlightUpdate.of(Ramp.ID, at("12:00"), first).build(), at("10:00")))
        .isInstanceOf(RefusedEventException.class)
        .hasMessageContaining("12:00");
    assertThat(store.entries("flights")).isEmpty();
  }
}
