package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.assignments;
import static io.ramplan.dispatch.Ramp.at;
import static io.ramplan.dispatch.Ramp.onlyAssignment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.solver.Status;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangesTest {
  private final Ramp ramp = new Ramp("3", "3", "3", "3");
  private final Leg first = arrival(744, "10:10");
  private final Leg second = arrival(12, "10:12");

  @Test
  void aCrewIsToldOnlyWithinTheNoticePeriod() {
    Leg later = arrival(1, "10:30");
    assertThat(assignments(ramp.send(ramp.flight(later, "A")))).isEmpty();
    assertThat(assignments(ramp.until("10:14"))).isEmpty();

    Assignment told = onlyAssignment(ramp.until("10:16"));
    assertThat(told.kind()).isEqualTo(Assignment.Kind.ASSIGNED);
    assertThat(told.leave()).isEqualTo(at("10:26"));
    assertThat(told.workers()).containsExactly("W1", "W2");
  }

  @Test
  void aDelayReachesOnlyItsOwnTeam() {
    ramp.send(ramp.flight(first, "A"), ramp.flight(second, "B"));
    PlannedTour before = ramp.tour(first);

    Assignment told = onlyAssignment(ramp.send(ramp.update(first).estimated(at("10:35")).build()));
    assertThat(told.team()).isEqualTo(before.team());
    assertThat(told.revision()).isEqualTo(2);
    assertThat(told.workers()).isEqualTo(before.workers());
    assertThat(told.reason())
        .isEqualTo("Leaves at 10:32, not 10:06, starts AC 744 at 10:36: AC 744 is 25 min late");
  }

  @Test
  void aGateChangeReachesOnlyItsOwnTeam() {
    ramp.send(ramp.flight(first, "A"), ramp.flight(second, "B"));
    Assignment told = onlyAssignment(ramp.send(new GateChange(Ramp.ID, ramp.stamp(), second, "D")));
    assertThat(told.stops()).extracting(Stop::stand).containsExactly("D");
    assertThat(told.reason()).endsWith("AC 12 moves from stand B to stand D");
  }

  @Test
  void aSmallGainIsWorthAChangeOnlyIfChangesAreFree() {
    for (double price : new double[] {0, 4}) {
      Ramp station = new Ramp(Ramp.settings().changePrice(price), "3", "3");
      station.send(station.flight(first, "A"));
      List<Output> outputs = station.send(station.update(first).estimated(at("10:08")).build());
      assertThat(assignments(outputs)).hasSize(price == 0 ? 1 : 0);
    }
  }

  @Test
  void aRepeatOrNewsThatChangesNothingSendsNothing() {
    FlightUpdate listed = ramp.flight(first, "A");
    FlightUpdate late = ramp.update(first).estimated(at("10:20")).build();
    ramp.send(listed, late);

    ramp.driver.apply(
        List.of(listed, late, ramp.flight(first, "A"), ramp.worker("W1", "3", "06:00", "20:00")));
    assertThat(ramp.driver.station().settled()).isTrue();
    assertThat(ramp.send()).isEmpty();
  }

  @Test
  void aCancelledTeamsIdIsNeverUsedAgain() {
    ramp.send(ramp.flight(first, "A"));
    Assignment cancelled =
        onlyAssignment(ramp.send(ramp.update(first).status(FlightStatus.CANCELLED).build()));
    assertThat(cancelled.kind()).isEqualTo(Assignment.Kind.CANCELLED);
    assertThat(cancelled.workersTakenOff()).containsExactly("W1", "W2");
    assertThat(cancelled.reason()).endsWith("AC 744 is cancelled");

    ramp.driver.restart();
    assertThat(onlyAssignment(ramp.send(ramp.flight(second, "B"))).team()).isEqualTo("T2");
  }

  @Test
  void aLongDelayStandsTheTeamDown() {
    ramp.send(ramp.flight(first, "A"));
    assertThat(onlyAssignment(ramp.send(ramp.update(first).estimated(at("11:00")).build())).kind())
        .isEqualTo(Assignment.Kind.CANCELLED);
    assertThat(ramp.tour(first).team()).isNull();
  }

  @Test
  void aPinMovesATaskToTheTeamAndHolds() {
    Leg third = arrival(3, "10:36");
    ramp.send(ramp.flight(first, "A"), ramp.flight(second, "B"), ramp.flight(third, "C"));
    String team =
        ramp.tour(third).team() == null || ramp.tour(third).equals(ramp.tour(first))
            ? ramp.tour(second).team()
            : ramp.tour(first).team();

    List<Output> outputs =
        ramp.send(DispatcherOverride.pin(Ramp.ID, ramp.stamp(), Ramp.task(third), team));
    assertThat(assignments(outputs))
        .filteredOn(told -> told.team().equals(team))
        .singleElement()
        .satisfies(
            told ->
                assertThat(told.reason())
                    .isEqualTo("Takes AC 3: a dispatcher pinned AC 3 to " + team));

    Leg before = team.equals(ramp.tour(first).team()) ? first : second;
    ramp.send(
        ramp.update(before).estimated(at("10:24")).build(),
        DispatcherOverride.pin(Ramp.ID, ramp.stamp(), Ramp.task(before), team));
    assertThat(ramp.plan().status())
        .as("the pins hold though they cost a breach")
        .isEqualTo(Status.BEST_EFFORT);
    assertThat(ramp.tour(third).team()).isEqualTo(team);
    ramp.send(DispatcherOverride.unpin(Ramp.ID, ramp.stamp(), Ramp.task(third)));
    assertThat(ramp.tour(third).team()).isNotEqualTo(team);
  }

  @Test
  void aPinThatCannotHoldIsRefusedOnceWithTheReason() {
    Ramp mixed = new Ramp("3", "3", "3", "5");
    Leg heavy = arrival(9, "10:50");
    mixed.send(
        mixed.flight(first, "A"), mixed.update(heavy).aircraftType("789").stand("B").build());
    DispatcherOverride pin = DispatcherOverride.pin(Ramp.ID, mixed.stamp(), Ramp.task(heavy), "T1");

    assertThat(Ramp.alerts(mixed.send(pin), Alert.Kind.PIN_REFUSED))
        .extracting(Alert::message)
        .containsExactly(
            "The pin of AC 9 to team T1 is refused: the team's size or skills do not fit the aircraft");
    assertThat(mixed.send(pin)).isEmpty();
    assertThatThrownBy(
            () ->
                mixed.send(DispatcherOverride.pin(Ramp.ID, mixed.stamp(), Ramp.task(heavy), "T7")))
        .isInstanceOf(RefusedEventException.class)
        .hasMessageContaining("there is no team T7");
  }

  @Test
  void aDeclinedTourGoesToOtherPeople() {
    ramp.send(ramp.flight(first, "A"));
    List<Assignment> told =
        assignments(ramp.send(Progress.of(Ramp.ID, ramp.stamp(), "T1", Progress.Kind.DECLINED)));

    assertThat(told)
        .extracting(Assignment::kind)
        .containsExactly(Assignment.Kind.CANCELLED, Assignment.Kind.ASSIGNED);
    assertThat(told.get(1).workers()).containsExactly("W3", "W4");
    assertThat(told).allMatch(each -> each.reason().endsWith("team T1 declined its tour"));
    assertThat(assignments(ramp.until("10:04"))).isEmpty();
  }

  @Test
  void aTourThatIsNotAcknowledgedRaisesAnAlertUntilItIs() {
    Ramp strict = new Ramp(Ramp.settings().acknowledgeWithin(Duration.ofMinutes(3)), "3", "3");
    strict.send(strict.flight(first, "A"));
    assertThat(Ramp.alerts(strict.until("10:02"), Alert.Kind.NOT_ACKNOWLEDGED)).isEmpty();
    assertThat(Ramp.alerts(strict.until("10:03"), Alert.Kind.NOT_ACKNOWLEDGED))
        .extracting(Alert::state)
        .containsExactly(Alert.State.RAISED);

    List<Output> outputs =
        strict.until("10:04", Progress.of(Ramp.ID, at("10:04"), "T1", Progress.Kind.ACKNOWLEDGED));
    assertThat(Ramp.alerts(outputs, Alert.Kind.NOT_ACKNOWLEDGED))
        .extracting(Alert::state)
        .containsExactly(Alert.State.CLEARED);
  }
}
