package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.assignments;
import static io.ramplan.dispatch.Ramp.at;
import static io.ramplan.dispatch.Ramp.finished;
import static io.ramplan.dispatch.Ramp.left;
import static io.ramplan.dispatch.Ramp.onlyAssignment;
import static io.ramplan.dispatch.Ramp.started;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** T1, of W1 and W2, leaves at 10:06 and unloads AC 744 at stand A from 10:10 to 10:30. */
class FieldTeamsTest {
  private final Ramp ramp = new Ramp("3", "3");
  private final Leg first = arrival(744, "10:10");
  private final Leg second = arrival(12, "10:30");

  @BeforeEach
  void announce() {
    ramp.send(ramp.flight(first, "A"));
  }

  private void begin() {
    assertThat(assignments(ramp.until("10:12", left("T1", "10:06"), started("T1", first, "10:10"))))
        .isEmpty();
  }

  @Test
  void aTeamInTheFieldTakesAFurtherTaskFromWhereItIs() {
    begin();
    assertThat(
            assignments(ramp.send(ramp.flight(second, "B"), ramp.update(second).weight(5).build())))
        .as("it sets off only at 10:30")
        .isEmpty();
    assertThat(ramp.tour(second).team()).isEqualTo("T1");

    Assignment told = onlyAssignment(ramp.until("10:20"));
    assertThat(told.stops())
        .extracting(Stop::state)
        .containsExactly(Stop.State.BEGUN, Stop.State.PLANNED);
    assertThat(ramp.stop(second).start()).isEqualTo(at("10:34"));
  }

  @Test
  void begunWorkStaysWhateverComesUp() {
    begin();
    ramp.send(
        ramp.update(arrival(1, "10:16")).aircraftType("320").stand("B").weight(1000).build(),
        ramp.update(first).estimated(at("10:50")).build());
    assertThat(ramp.stop(first).state()).isEqualTo(Stop.State.BEGUN);
    assertThat(ramp.stop(first).finish()).isEqualTo(at("10:30"));
  }

  @Test
  void overdueWorkFinishesAfterNow() {
    begin();
    ramp.send(ramp.flight(second, "B"), ramp.update(second).weight(5).build());
    ramp.until("10:36");
    assertThat(ramp.stop(first).finish()).isEqualTo(at("10:38"));
    assertThat(ramp.stop(second).start()).isEqualTo(at("10:42"));
  }

  @Test
  void anOverdueDriveEndsAfterNow() {
    ramp.until("10:14", left("T1", "10:06"));
    assertThat(ramp.stop(first).start()).isEqualTo(at("10:16"));
  }

  @Test
  void aStandChangeRedirectsATeamAtTheEndOfItsLeg() {
    Assignment told =
        onlyAssignment(
            ramp.until(
                "10:08", left("T1", "10:06"), new GateChange(Ramp.ID, at("10:07"), first, "C")));
    assertThat(told.stops().get(0).arrival()).isEqualTo(at("10:14"));

    assertThat(assignments(ramp.until("10:12"))).isEmpty();
    assertThat(ramp.stop(first).arrival()).isEqualTo(at("10:14"));
  }

  @Test
  void aCancellationFreesTheTeamWhereItIs() {
    begin();
    Assignment told =
        onlyAssignment(ramp.send(ramp.update(first).status(FlightStatus.CANCELLED).build()));
    assertThat(told.reason()).isEqualTo("Drops AC 744 and goes home: AC 744 is cancelled");
    assertThat(told.back()).isEqualTo(at("10:16"));

    ramp.until("10:16", Progress.of(Ramp.ID, at("10:16"), "T1", Progress.Kind.BACK));
    assertThat(ramp.plan().tours()).isEmpty();
    assertThat(ramp.plan().served()).isZero();
  }

  @Test
  void anAbsenceHandsBegunWorkToATeamThatCanDoIt() {
    begin();
    ramp.send(ramp.worker("W3", "3", "06:00", "20:00"), ramp.worker("W4", "3", "06:00", "20:00"));
    List<Assignment> told =
        assignments(
            ramp.send(
                CrewUpdate.absence(Ramp.ID, ramp.stamp(), "W2", Ramp.period("10:11", "20:00"))));

    assertThat(told)
        .extracting(Assignment::workers)
        .containsExactly(List.of("W1"), List.of("W3", "W4"));
    assertThat(told.get(0).workersTakenOff()).containsExactly("W2");
    assertThat(told).allMatch(each -> each.reason().endsWith("W2 is absent"));

    ramp.until(
        "10:16",
        started("T1", first, "10:10"),
        left("T2", "10:12"),
        Progress.of(Ramp.ID, at("10:16"), "T1", Progress.Kind.BACK));
    assertThat(ramp.tour(first).team()).isEqualTo("T2");
    assertThat(ramp.plan().served()).isZero();
  }

  @Test
  void aClosedRampHoldsAllWorkUntilItOpens() {
    begin();
    ramp.send(
        ramp.worker("W3", "3", "06:00", "20:00"),
        ramp.worker("W4", "3", "06:00", "20:00"),
        ramp.flight(second, "B"));
    List<Output> outputs =
        ramp.until(
            "10:20", DispatcherOverride.closeRamp(Ramp.ID, at("10:20"), at("10:50"), "lightning"));
    assertThat(ramp.stop(first).finish()).isEqualTo(at("11:00"));
    assertThat(ramp.tour(second).leave()).isEqualTo(at("10:50"));
    assertThat(Ramp.alerts(outputs, Alert.Kind.TASK_AT_RISK))
        .isNotEmpty()
        .allMatch(alert -> alert.message().endsWith("the ramp is closed (lightning)"));

    ramp.until("10:28", DispatcherOverride.openRamp(Ramp.ID, at("10:28")));
    assertThat(ramp.stop(first).finish()).isEqualTo(at("10:38"));
    assertThat(ramp.tour(second).leave()).isEqualTo(at("10:28"));
  }

  @Test
  void anExtendedClosureCountsFromItsStart() {
    begin();
    ramp.until(
        "10:44",
        DispatcherOverride.closeRamp(Ramp.ID, at("10:20"), at("10:50"), null),
        DispatcherOverride.closeRamp(Ramp.ID, at("10:44"), at("11:14"), null));
    assertThat(ramp.stop(first).finish()).isEqualTo(at("11:24"));
  }

  @Test
  void aClosureWithNoEndAlwaysHoldsATeamPastTheNextPlan() {
    ramp.send(DispatcherOverride.closeRamp(Ramp.ID, at("10:00"), null, null));
    for (int minute = 10; minute < 50; minute++) {
      ramp.until("10:" + minute);
      assertThat(ramp.tour(first).leave()).isAfter(at("10:" + (minute + 1)));
    }
  }

  @Test
  void workThatACancelledTeamHadBegunIsNotGivenOutAgain() {
    ramp.until("10:06", ramp.update(first).estimated(at("11:00")).build());
    ramp.until("10:12", started("T1", first, "10:10"), ramp.flight(second, "B"));
    assertThat(ramp.stops()).extracting(Stop::flight).containsExactly("AC 12");
    assertThat(ramp.tour(second).leave()).isEqualTo(at("10:34"));
  }

  @Test
  void reportsInAnyOrderAndWithGapsServeATaskOnce() {
    ramp.until("10:32", finished("T1", first, "10:30"));
    assertThat(ramp.tour(first).phase()).isEqualTo(PlannedTour.Phase.RETURNING);

    ramp.send(started("T1", first, "10:10"), left("T1", "10:06"), finished("T1", first, "10:30"));
    assertThat(ramp.stop(first).state()).isEqualTo(Stop.State.DONE);
    assertThat(ramp.stop(first).start()).isEqualTo(at("10:10"));
    assertThat(ramp.plan().served()).isEqualTo(1);
    assertThat(ramp.plan().late()).isZero();
  }

  @Test
  void aReturnEndsBegunWorkAndALateReportCorrectsIt() {
    begin();
    ramp.until("10:44", Progress.of(Ramp.ID, at("10:44"), "T1", Progress.Kind.BACK));
    assertThat(List.of(ramp.plan().served(), ramp.plan().late())).containsExactly(1L, 1L);

    ramp.send(finished("T1", first, "10:38"));
    assertThat(List.of(ramp.plan().served(), ramp.plan().late())).containsExactly(1L, 0L);
  }

  @Test
  void workThatWasNeverReportedIsPlannedAgain() {
    List<Output> outputs =
        ramp.until(
            "10:20",
            left("T1", "10:06"),
            Progress.of(Ramp.ID, at("10:20"), "T1", Progress.Kind.BACK));
    assertThat(assignments(outputs))
        .extracting(Assignment::kind)
        .containsExactly(Assignment.Kind.CANCELLED, Assignment.Kind.ASSIGNED);
    assertThat(ramp.tour(first).team()).isEqualTo("T2");
  }

  @Test
  void aReportFromDaysAheadIsRefused() {
    assertThatThrownBy(
            () ->
                ramp.send(
                    Progress.of(
                        Ramp.ID, at("10:06").plus(Duration.ofDays(300)), "T1", Progress.Kind.LEFT)))
        .isInstanceOf(RefusedEventException.class);
    assertThat(ramp.tour(first).phase()).isEqualTo(PlannedTour.Phase.ANNOUNCED);
  }

  @Test
  void aTeamThatIsAMomentLateInReportingGetsNoMessage() {
    assertThat(assignments(ramp.until("10:07"))).isEmpty();
  }
}
