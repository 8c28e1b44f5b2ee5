package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.alerts;
import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleTest {
  private final Leg first = arrival(744, "10:10");
  private final Leg second = arrival(12, "10:12");

  @Test
  void aTourDoesNotSpanAChangeOfShiftThoughTheCountsAllowIt() {
    Ramp ramp = new Ramp();
    ramp.send(
        ramp.worker("W1", "3", "06:00", "10:14"),
        ramp.worker("W2", "3", "06:00", "10:14"),
        ramp.worker("W3", "3", "10:14", "18:00"),
        ramp.worker("W4", "3", "10:14", "18:00"),
        ramp.flight(first, "A"));

    assertThat(ramp.tour(first).workers()).containsExactly("W3", "W4");
    assertThat(ramp.tour(first).leave()).isEqualTo(at("10:14"));
    assertThat(ramp.plan().status())
        .as("the solver's bound is for a plan that nobody can work")
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void countsThatAHandOverFlattersGiveNoBound() {
    Ramp ramp = new Ramp();
    ramp.send(
        ramp.worker("W1", "3", "06:00", "10:24"),
        ramp.worker("W2", "3", "06:00", "10:24"),
        ramp.worker("W3", "3", "10:24", "18:00"),
        ramp.worker("W4", "3", "10:24", "18:00"),
        ramp.flight(first, "A"));
    ramp.send(ramp.flight(arrival(5, "10:50"), "B"));

    assertThat(ramp.tour(first).leave()).isEqualTo(at("10:24"));
    assertThat(ramp.plan().lowerBound()).isNull();
  }

  @Test
  void aHigherLevelStandsInForSomeoneWithABreak() {
    Ramp ramp = new Ramp("3", "3", "5");
    ramp.send(
        new CrewUpdate(
            Ramp.ID, ramp.stamp(), "W1", null, null, List.of(Ramp.period("10:30", "11:00")), null),
        ramp.flight(first, "A"));
    assertThat(ramp.tour(first).workers()).containsExactly("W2", "W3");
  }

  @Test
  void anAnnouncedTeamKeepsItsIdWhenSomeoneIsReplaced() {
    Ramp ramp = new Ramp("3", "3", "3");
    ramp.send(ramp.flight(first, "A"));
    Assignment told =
        Ramp.onlyAssignment(
            ramp.send(
                CrewUpdate.absence(Ramp.ID, ramp.stamp(), "W1", Ramp.period("10:00", "20:00"))));
    assertThat(told.team()).isEqualTo("T1");
    assertThat(told.reason()).isEqualTo("Loses W1, gains W3: W1 is absent");
  }

  @Test
  void peopleWhoWorkedTogetherStayTogether() {
    Ramp ramp = new Ramp("3", "3", "3", "3");
    ramp.send(
        CrewUpdate.absence(Ramp.ID, ramp.stamp(), "W2", Ramp.period("10:00", "10:20")),
        ramp.flight(first, "A"));
    ramp.until(
        "10:34",
        Ramp.finished("T1", first, "10:30"),
        Progress.of(Ramp.ID, at("10:34"), "T1", Progress.Kind.BACK));
    Leg next = arrival(5, "10:44");
    ramp.send(ramp.flight(next, "B"));
    assertThat(ramp.tour(next).workers()).containsExactly("W1", "W3");
  }

  @Test
  void aTeamThatOverrunsItsShiftFinishesAndGoesHome() {
    Ramp ramp = new Ramp();
    ramp.send(
        ramp.worker("W1", "3", "06:00", "10:34"),
        ramp.worker("W2", "3", "06:00", "10:34"),
        ramp.flight(first, "A"));
    Leg next = arrival(5, "10:44");
    ramp.until(
        "10:36",
        Ramp.left("T1", "10:06"),
        Ramp.started("T1", first, "10:22"),
        ramp.flight(next, "A"));

    assertThat(ramp.tour(first).back()).isEqualTo(at("10:46"));
    assertThat(ramp.plan().unassigned()).containsExactly(Ramp.task(next));
  }

  @Test
  void anOverloadedHourIsStillPlannedAndTheAlertNamesAConfirmedRemedy() {
    Ramp ramp = new Ramp("3", "3", "3");
    List<Alert> alerts =
        alerts(
            ramp.send(ramp.flight(first, "A"), ramp.flight(second, "B")), Alert.Kind.TASK_AT_RISK);

    assertThat(ramp.plan().status()).isEqualTo(Status.BEST_EFFORT);
    assertThat(ramp.stops()).hasSize(2);
    assertThat(alerts)
        .extracting(Alert::state)
        .containsExactly(Alert.State.RAISED, Alert.State.UPDATED);
    assertThat(alerts.get(1).message())
        .startsWith("AC 12 is due at 10:42 and expected at 10:54 (0% on time)")
        .endsWith("too few workers with the skills are free");
    assertThat(alerts.get(1).remedy()).isEqualTo("one more level 3 worker from 10:08 to 10:36");
    assertThat(alerts(ramp.until("10:04"), Alert.Kind.TASK_AT_RISK))
        .as("it is raised once")
        .isEmpty();

    assertThat(alerts(ramp.send(ramp.worker("W9", "3", "10:08", "10:36")), Alert.Kind.TASK_AT_RISK))
        .extracting(Alert::state)
        .containsExactly(Alert.State.CLEARED);
    assertThat(ramp.plan().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRemedyFollowsTheSituationAndIsSentOnlyWhenItDiffers() {
    Ramp ramp = new Ramp("3", "3");
    assertThat(
            alerts(
                ramp.send(ramp.flight(first, "A"), ramp.flight(second, "B")),
                Alert.Kind.TASK_AT_RISK))
        .last()
        .extracting(Alert::remedy)
        .isEqualTo("2 more level 3 workers from 10:08 to 10:36");

    assertThat(
            alerts(
                ramp.until("10:02", ramp.worker("W9", "3", "06:00", "20:00")),
                Alert.Kind.TASK_AT_RISK))
        .extracting(Alert::remedy)
        .containsExactly("one more level 3 worker from 10:08 to 10:36");
    assertThat(
            alerts(
                ramp.until("10:04", ramp.flight(arrival(3, "11:02"), "C")),
                Alert.Kind.TASK_AT_RISK))
        .isEmpty();
  }

  @Test
  void aTeamThatLeftBeforeASwapReachedItKeepsThePeopleWhoLeft() {
    Ramp ramp = new Ramp("3", "3", "3", "3");
    ramp.send(ramp.flight(first, "A"));
    CrewUpdate rest =
        new CrewUpdate(
            Ramp.ID, at("10:08"), "W1", null, null, List.of(Ramp.period("10:30", "11:00")), null);
    assertThat(Ramp.onlyAssignment(ramp.until("10:08", rest)).workers())
        .containsExactly("W2", "W3");

    Assignment told =
        Ramp.onlyAssignment(
            ramp.until("10:12", Ramp.left("T1", "10:06"), Ramp.started("T1", first, "10:10")));
    assertThat(told.workers()).containsExactly("W1", "W2");
    assertThat(told.reason()).endsWith("team T1 had left before its people were changed");

    Leg next = arrival(5, "10:20");
    ramp.send(ramp.flight(next, "B"));
    assertThat(ramp.tour(next).workers()).containsExactly("W3", "W4");
  }

  @Test
  void aTaskThatIsGivenUpCountsAsLateOnce() {
    Ramp ramp = new Ramp();
    ramp.send(ramp.flight(first, "A"));
    ramp.until("14:40");
    assertThat(ramp.plan().late()).isZero();

    ramp.until("15:00");
    assertThat(ramp.plan().unassigned()).isEmpty();
    assertThat(ramp.plan().late()).isEqualTo(1);
    ramp.until("15:10");
    assertThat(ramp.plan().late()).isEqualTo(1);
  }

  @Test
  void aReportThatComesAfterATaskWasGivenUpDecidesWhetherItWasLate() {
    Ramp ramp = new Ramp("3", "3");
    ramp.send(ramp.flight(first, "A"));
    ramp.until("15:00");
    assertThat(ramp.plan().late()).isEqualTo(1);

    ramp.send(Ramp.finished("T1", first, "10:30"));
    assertThat(ramp.plan().served()).isEqualTo(1);
    assertThat(ramp.plan().late()).isZero();
  }

  @Test
  void onlyATaskThatTheRosterCannotFormStaysUnassigned() {
    Ramp ramp = new Ramp("3", "3", "3");
    List<Output> outputs =
        ramp.send(
            ramp.flight(first, "A"), ramp.update(second).aircraftType("789").stand("B").build());

    assertThat(ramp.plan().unassigned()).containsExactly(Ramp.task(second));
    assertThat(ramp.stop(first).atRisk()).isFalse();
    assertThat(alerts(outputs, Alert.Kind.TASK_UNSERVABLE))
        .last()
        .extracting(Alert::remedy)
        .isEqualTo("one more level 5 worker from 10:08 to 10:36");
  }

  @Test
  void noWorkersAreAskedForWhereNoneCouldHelp() {
    Ramp ramp = new Ramp("3", "3");
    Alert alert =
        alerts(ramp.send(ramp.flight(arrival(1, "09:50"), "A")), Alert.Kind.TASK_AT_RISK).get(1);
    assertThat(alert.message()).endsWith("even a team that left now could not be sure to make it");
    assertThat(alert.remedy()).endsWith("allow it until 10:24");
  }

  @Test
  void aWorkerOfAnUnknownLevelGetsNoWorkButAnAlert() {
    Ramp ramp = new Ramp("3");
    List<Output> outputs =
        ramp.send(ramp.worker("W2", "7", "06:00", "20:00"), ramp.flight(first, "A"));
    assertThat(alerts(outputs, Alert.Kind.UNKNOWN_LEVEL))
        .extracting(Alert::subject)
        .containsExactly("W2");
    assertThat(ramp.plan().unassigned()).hasSize(1);
  }
}
