package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.at;
import static io.ramplan.dispatch.Ramp.departure;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.Stop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private final Ramp ramp = new Ramp("3", "3", "3", "3");
  private final Leg in = arrival(744, "10:30");
  private final Leg out = departure(745, "11:20");

  @Test
  void anActualTimeBeatsATargetWhichBeatsAnEstimateHoweverNew() {
    ramp.send(
        ramp.flight(in, "A"),
        ramp.update(in).target(at("10:40")).build(),
        ramp.update(in).estimated(at("10:50")).build());
    assertThat(ramp.stop(in).earliestStart()).isEqualTo(at("10:40"));

    ramp.send(ramp.update(in).cleared(FlightUpdate.Clearable.TARGET).build());
    assertThat(ramp.stop(in).earliestStart()).isEqualTo(at("10:50"));

    ramp.send(ramp.update(in).actual(at("10:00")).target(at("10:20")).build());
    assertThat(ramp.stop(in).earliestStart()).isEqualTo(at("10:00"));
    assertThat(ramp.stop(in).latestFinish()).isEqualTo(at("10:30"));
  }

  @Test
  void workStartsNoEarlierThanAnOddMinuteAllows() {
    ramp.send(ramp.flight(in, "A"), ramp.update(in).estimated(at("10:31")).build());
    assertThat(ramp.stop(in).start()).isEqualTo(at("10:32"));
  }

  @Test
  void loadingIsDueBeforeOffBlockAndWaitsForItsAircraft() {
    ramp.send(ramp.flight(in, "A"), ramp.flight(out, "A"), ramp.update(out).inbound(in).build());
    assertThat(ramp.stop(out).latestFinish()).isEqualTo(at("11:14"));
    assertThat(ramp.stop(out).earliestStart()).isEqualTo(at("10:44"));

    List<Output> outputs = ramp.send(ramp.update(in).estimated(at("10:58")).build());
    assertThat(ramp.stop(out).start()).isEqualTo(at("10:58"));
    assertThat(Ramp.alerts(outputs, Alert.Kind.TASK_AT_RISK).get(0).message())
        .contains("AC 745 depends on its aircraft, and AC 744 is 28 min late");
  }

  @Test
  void anActualOffBlockClosesTheTask() {
    ramp.send(ramp.flight(out, "A"));
    ramp.send(ramp.update(out).actual(at("10:00")).build());
    assertThat(ramp.stops()).isEmpty();
  }

  @Test
  void aCancelledFlightComesBackWhenItIsReinstated() {
    ramp.send(ramp.flight(in, "A"), ramp.update(in).status(FlightStatus.CANCELLED).build());
    assertThat(ramp.stops()).isEmpty();
    ramp.send(ramp.update(in).status(FlightStatus.OPERATING).build());
    assertThat(ramp.stops()).hasSize(1);
  }

  @Test
  void anAirlineThatIsNotServedHasNoTask() {
    ramp.send(ramp.flight(Leg.scheduledAt("WS", 1, Direction.ARRIVAL, "YYC", at("10:30")), "A"));
    assertThat(ramp.stops()).isEmpty();
  }

  @Test
  void aTimeOnTheWrongSideOfMidnightIsIgnored() {
    ramp.send(
        ramp.flight(in, "A"),
        ramp.update(in).actual(at("10:30").minus(Duration.ofHours(23))).build());
    assertThat(ramp.stop(in).earliestStart()).isEqualTo(at("10:30"));
  }

  @Test
  void theHorizonRollsOnToALaterFlight() {
    Leg later = arrival(1, "11:30");
    assertThat(ramp.send(ramp.flight(later, "A"))).isEmpty();
    ramp.until("10:32");
    assertThat(ramp.stop(later).start()).isEqualTo(at("11:30"));
  }

  @Test
  void theSameLegFromTwoFeedsIsOneTask() {
    Leg byOriginDate =
        new Leg("ac", 744, "", Direction.ARRIVAL, "yvr", LocalDate.of(2025, 6, 1), null, null);
    ramp.send(
        new GateChange(Ramp.ID, ramp.stamp(), byOriginDate, "B"),
        ramp.update(in).aircraftType("320").build());
    ramp.send(ramp.update(byOriginDate).estimated(at("10:40")).build());

    assertThat(ramp.stops())
        .singleElement()
        .satisfies(
            stop -> {
              assertThat(stop.stand()).isEqualTo("B");
              assertThat(stop.start()).isEqualTo(at("10:40"));
            });
  }

  @Test
  void newsOfAnOvernightFlightIsNotLostToYesterdays() {
    Leg yesterdays = arrival(7, "10:10");
    Instant tomorrow = at("10:10").plus(Duration.ofDays(1));
    LocalDate origin = LocalDate.of(2025, 6, 2);
    ramp.send(
        ramp.flight(yesterdays, "A"),
        ramp.flight(Leg.scheduledAt("AC", 7, Direction.ARRIVAL, "YVR", tomorrow), "A"));
    ramp.until("10:30", Ramp.finished("T1", yesterdays, "10:30"));
    List<Period> shift =
        List.of(new Period(tomorrow.minusSeconds(3600), tomorrow.plusSeconds(3600)));
    Stream.of("W3", "W4")
        .forEach(
            worker ->
                ramp.send(new CrewUpdate(Ramp.ID, ramp.stamp(), worker, null, shift, null, null)));

    ramp.send(
        new GateChange(
            Ramp.ID,
            ramp.stamp(),
            new Leg("AC", 7, "", Direction.ARRIVAL, "YVR", origin, null, null),
            "D"),
        ramp.update(new Leg("AC", 7, "", Direction.ARRIVAL, "YVR", origin, tomorrow, null)).build(),
        new ClockTick(Ramp.ID, tomorrow.minusSeconds(1800)));
    assertThat(ramp.stops()).extracting(Stop::stand).containsExactly("D");
  }

  @Test
  void aFlightThatWasOverBeforeTheStationRanHasNoTask() {
    ramp.send(ramp.flight(arrival(1, "09:00"), "A"));
    assertThat(ramp.stops()).isEmpty();
  }

  @Test
  void anotherOriginDayOrFeedIdIsAnotherLeg() {
    Leg fromElsewhere = Leg.scheduledAt("AC", 744, Direction.ARRIVAL, "BUF", at("10:30"));
    Leg yesterdays =
        Leg.scheduledAt("AC", 744, Direction.ARRIVAL, "YVR", at("10:30").minus(Duration.ofDays(1)));
    ramp.send(
        ramp.flight(in, "A"),
        ramp.flight(fromElsewhere, "B"),
        ramp.update(yesterdays).estimated(at("10:56")).build());
    ramp.send(
        Stream.of("x", "y")
            .map(
                id ->
                    ramp.flight(
                        new Leg("AC", 9, "", Direction.ARRIVAL, "YOW", null, at("11:00"), id), "C"))
            .toArray(Event[]::new));

    assertThat(ramp.stops())
        .extracting(Stop::task)
        .containsExactlyInAnyOrder(
            Ramp.task(in), Ramp.task(fromElsewhere), "AC744-from-YVR-2025-06-01", "x", "y");
  }

  @Test
  void aFlightWithNoStandOrTypeIsPlannedWithAlertsThatClear() {
    List<Output> outputs = ramp.send(ramp.update(in).build());
    assertThat(ramp.stop(in).stand()).isNull();
    assertThat(Driver.only(Alert.class, outputs))
        .extracting(Alert::kind)
        .contains(Alert.Kind.UNKNOWN_STAND, Alert.Kind.UNKNOWN_AIRCRAFT);

    assertThat(Driver.only(Alert.class, ramp.send(ramp.flight(in, "A"))))
        .isNotEmpty()
        .allMatch(alert -> alert.state() == Alert.State.CLEARED);
  }
}
