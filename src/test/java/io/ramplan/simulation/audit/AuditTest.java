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

  private void flight(String id, String type) {
    audit.read(
        FlightUpdate.of(
                "S", NOW, new Leg("AC", 1, "", Direction.ARRIVAL, "YVR", null, minute(20), id))
            .aircraftType(type)
            .build());
  }

  private List<String> faultsOf(PlannedTour... tours) {
    audit.read(
        new StationPlan(
            "S",
            NOW,
            1,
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
            null));
    return audit.faults().stream().map(fault -> fault.substring(fault.indexOf(": ") + 2)).toList();
  }

  private static PlannedTour tour(String task, String... workers) {
    Stop stop =
        new Stop(
            task,
            task,
            Direction.ARRIVAL,
            "A",
            Stop.State.PLANNED,
            minute(20),
            minute(44),
            minute(20),
            minute(20),
            minute(38),
            minute(38),
            minute(38),
            1,
            false);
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
