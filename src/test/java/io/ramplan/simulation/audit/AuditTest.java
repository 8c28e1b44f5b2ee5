package io.ramplan.simulation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.solver.Status;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The audit must be able to fail: each test breaks one rule in otherwise sound events. */
class AuditTest {
  private static final Instant NOW = Instant.parse("2025-06-02T10:00:00Z");

  private final Audit audit = new Audit();
  private int version;
  private int revision;

  @BeforeEach
  void station() {
    audit.read(
        SetupPart.whole(
            "S",
            NOW,
            1,
            StationProfile.standard(
                ZoneOffset.UTC, StationProfile.Clock.EVENTS, "depot", PlanningSettings.DEFAULT),
            List.of()));
    for (int worker = 1; worker <= 4; worker++) {
      audit.read(
          new CrewUpdate(
              "S", NOW, "W" + worker, "3", List.of(new Period(NOW, minute(120))), null, null));
    }
    flight("a", "E90");
    flight("b", "E90");
  }

  @Test
  void passesASoundPlan() {
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("b", "W3", "W4"))).isEmpty();
  }

  @Test
  void findsSomeoneInTwoPlaces() {
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("b", "W2", "W3")))
        .containsExactly("W2 is planned in two places");
  }

  @Test
  void findsSomeoneOnABreak() {
    audit.read(
        new CrewUpdate(
            "S", NOW, "W4", null, null, List.of(new Period(minute(30), minute(60))), null));
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("b", "W3", "W4")))
        .containsExactly("W4 is planned off shift, on a break or while absent");
  }

  @Test
  void countsBegunWorkThatRunsIntoABreakApart() {
    audit.read(
        new CrewUpdate(
            "S", NOW, "W4", null, null, List.of(new Period(minute(30), minute(60))), null));
    PlannedTour homeward =
        new PlannedTour(
            null,
            PlannedTour.Phase.RETURNING,
            "bulk-2",
            Map.of("3", 1),
            List.of("W4"),
            NOW,
            minute(34),
            List.of());
    audit.read(Progress.onTask("S", NOW, "T0", Progress.Kind.FINISHED, "b"));
    assertThat(faultsOf(tour("a", "W1", "W2"), homeward)).isEmpty();
    assertThat(audit.overruns()).hasSize(1);
  }

  @Test
  void findsAnUnderSkilledTeam() {
    flight("c", "320");
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("c", "W3", "W4")))
        .containsExactly("[W3, W4] cannot serve c", "b is dropped");
  }

  @Test
  void findsAStationThatFallsSilent() {
    faultsOf(tour("a", "W1", "W2"), tour("b", "W3", "W4"));
    flight("c", "E90");
    Stream.of(1, 12).forEach(time -> audit.read(new ClockTick("S", minute(time))));
    assertThat(audit.faults()).singleElement().asString().contains("c is still in no plan");
  }

  @Test
  void findsATaskLeftUnassignedForNoReason() {
    Stream.of("W5", "W6")
        .forEach(
            worker ->
                audit.read(
                    new CrewUpdate(
                        "S", NOW, worker, "4", List.of(new Period(NOW, minute(480))), null, null)));
    audit.read(
        new StationPlan(
            "S",
            NOW,
            1,
            ZoneOffset.UTC,
            Status.BEST_EFFORT,
            0,
            0,
            0,
            null,
            "test",
            0,
            0,
            null,
            List.of(tour("a", "W1", "W2")),
            List.of("b"),
            0,
            0,
            null));
    assertThat(audit.faults())
        .singleElement()
        .asString()
        .endsWith("b is unassigned, but idle people could serve it");
  }

  @Test
  void findsATaskServedTwice() {
    audit.read(Progress.onTask("S", NOW, "T0", Progress.Kind.FINISHED, "b"));
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("b", "W3", "W4")))
        .containsExactly("b is served twice");
  }

  @Test
  void findsBegunWorkMovedAndAMessageThatNoPlanBacks() {
    audit.read(
        new Assignment(
            "S",
            NOW,
            "T1",
            1,
            Assignment.Kind.ASSIGNED,
            1,
            List.of("W1", "W2"),
            List.of(),
            NOW,
            minute(40),
            List.of(),
            "why"));
    audit.read(Progress.onTask("S", NOW, "T1", Progress.Kind.STARTED, "b"));
    assertThat(faultsOf(tour("a", "W1", "W2"), tour("b", "W3", "W4")))
        .containsExactly(
            "team T1 is told other than the plan says", "the begun work on b is moved");
  }

  @Test
  void findsATeamThatTurnsInTheMiddleOfItsLeg() {
    assertThat(faultsOfTurningTo(20)).containsExactly("the leg that team T1 is driving is moved");
  }

  @Test
  void passesATeamThatEndsItsLegFirst() {
    assertThat(faultsOfTurningTo(22)).isEmpty();
  }

  @Test
  void findsATeamWhoseLastMessageHasWorkThatWentToOthers() {
    publish(10, ofTeam(tour("a", "W1", "W2"), PlannedTour.Phase.ANNOUNCED), tour("b", "W3", "W4"));
    publish(12, tour("a", "W1", "W2"), tour("b", "W3", "W4"));
    assertThat(faults()).containsExactly("team T1 is in no plan, but was last told of open work");
  }

  @Test
  void findsATeamWhoseLastMessageHasAnotherLeaveTime() {
    PlannedTour told = ofTeam(tour("a", "W1", "W2"), PlannedTour.Phase.ANNOUNCED);
    publish(10, told, tour("b", "W3", "W4"));
    audit.read(
        plan(
            12,
            new PlannedTour(
                "T1",
                told.phase(),
                "bulk-2",
                told.headcount(),
                told.workers(),
                minute(14),
                told.back(),
                told.stops()),
            tour("b", "W3", "W4")));
    assertThat(faults()).containsExactly("team T1 was not told of its tour");
  }

  /** T1 is due at stand A at minute 20 when it is sent to stand B. */
  private List<String> faultsOfTurningTo(int arrival) {
    PlannedTour toA = tour("a", "W1", "W2");
    publish(10, ofTeam(toA, PlannedTour.Phase.ANNOUNCED), tour("b", "W3", "W4"));
    audit.read(Progress.of("S", minute(16), "T1", Progress.Kind.LEFT));
    audit.read(plan(17, ofTeam(toA, PlannedTour.Phase.OUT), tour("b", "W3", "W4")));
    publish(
        18,
        ofTeam(tour(stop("a", "B", arrival), "W1", "W2"), PlannedTour.Phase.OUT),
        tour("b", "W3", "W4"));
    return faults();
  }

  /** A plan, and a message to the team of its first tour. */
  private void publish(int minute, PlannedTour... tours) {
    audit.read(plan(minute, tours));
    PlannedTour tour = tours[0];
    if (tour.team() != null) {
      Assignment.Kind kind = ++revision == 1 ? Assignment.Kind.ASSIGNED : Assignment.Kind.CHANGED;
      audit.read(
          new Assignment(
              "S",
              minute(minute),
              tour.team(),
              revision,
              kind,
              version,
              tour.workers(),
              List.of(),
              tour.leave(),
              tour.back(),
              tour.stops(),
              "why"));
    }
  }

  private static PlannedTour ofTeam(PlannedTour tour, PlannedTour.Phase phase) {
    return new PlannedTour(
        "T1",
        phase,
        tour.formation(),
        tour.headcount(),
        tour.workers(),
        tour.leave(),
        tour.back(),
        tour.stops());
  }

  private void flight(String id, String type) {
    audit.read(
        FlightUpdate.of(
                "S", NOW, new Leg("AC", 1, "", Direction.ARRIVAL, "YVR", null, minute(20), id))
            .aircraftType(type)
            .build());
  }

  private List<String> faultsOf(PlannedTour... tours) {
    audit.read(plan(0, tours));
    return faults();
  }

  private StationPlan plan(int minute, PlannedTour... tours) {
    return new StationPlan(
        "S",
        minute(minute),
        ++version,
        ZoneOffset.UTC,
        Status.FEASIBLE,
        0,
        0,
        0,
        null,
        "test",
        0,
        0,
        null,
        List.of(tours),
        List.of(),
        0,
        0,
        null);
  }

  private List<String> faults() {
    return audit.faults().stream().map(fault -> fault.substring(fault.indexOf(": ") + 2)).toList();
  }

  private static Stop stop(String task, String stand, int arrival) {
    return new Stop(
        task,
        task,
        Direction.ARRIVAL,
        stand,
        Stop.State.PLANNED,
        minute(20),
        minute(44),
        minute(arrival),
        minute(arrival),
        minute(38),
        minute(38),
        minute(38),
        1,
        false);
  }

  private static PlannedTour tour(String task, String... workers) {
    return tour(stop(task, "A", 20), workers);
  }

  private static PlannedTour tour(Stop stop, String... workers) {
    return new PlannedTour(
        null,
        PlannedTour.Phase.PLANNED,
        "bulk-2",
        Map.of("3", 2),
        List.of(workers),
        minute(16),
        minute(42),
        List.of(stop));
  }

  private static Instant minute(int minute) {
    return NOW.plusSeconds(60L * minute);
  }
}
