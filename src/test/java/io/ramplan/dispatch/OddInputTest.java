package io.ramplan.dispatch;

import static io.ramplan.dispatch.Ramp.arrival;
import static io.ramplan.dispatch.Ramp.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile.Clock;
import io.ramplan.dispatch.output.StationPlan;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Input that is easy to send by mistake, and must not silence or stall a station. */
class OddInputTest {
  private final Leg leg = arrival(744, "10:20");

  @Test
  void aClosingThatIsStampedAheadHoldsOnlyFromItsTime() {
    Ramp ramp = new Ramp("3", "3");
    ramp.send(
        ramp.flight(leg, "A"),
        DispatcherOverride.closeRamp(Ramp.ID, at("10:03"), at("10:30"), null));
    assertThat(ramp.tour(leg).leave()).isEqualTo(at("10:16"));
    ramp.until("10:03");
    assertThat(ramp.tour(leg).leave()).isEqualTo(at("10:30"));
  }

  @Test
  void anOrderFromAnotherDayIsRefused() {
    DispatcherOverride order =
        DispatcherOverride.closeRamp(Ramp.ID, at("10:00").plus(Duration.ofDays(300)), null, null);
    assertThatThrownBy(() -> new Ramp().send(order)).hasMessageContaining("but it is only");
  }

  @Test
  void aClockThatIsCorrectedStartsTheStationAfresh() {
    Driver driver = new Driver(Ramp.ID);
    Ramp source = new Ramp();
    driver.send(setup(1, Clock.WALL));
    driver.send(
        setup(2, Clock.EVENTS),
        source.worker("W1", "3", "06:00", "20:00"),
        source.worker("W2", "3", "06:00", "20:00"),
        source.flight(arrival(1, "10:10"), "A"),
        new ClockTick(Ramp.ID, at("10:00")));
    assertThat(driver.plan().tours()).hasSize(1);
    assertThatThrownBy(() -> driver.send(setup(3, Clock.WALL)))
        .hasMessageContaining("changes the clock of a station that has teams");
  }

  @Test
  void anEditedSetUpWithTheSameVersionIsRefusedAndARepeatIsNot() {
    Ramp ramp = new Ramp();
    assertThat(ramp.send(setup(1, Clock.EVENTS))).isEmpty();
    assertThatThrownBy(() -> ramp.send(setup(1, Clock.WALL)))
        .hasMessageEndingWith("send a higher version");
  }

  @Test
  void aFlightsOwnModesCanBeTakenBack() {
    Ramp ramp = new Ramp("3", "3");
    ramp.send(
        ramp.flight(leg, "A"),
        ramp.update(leg).modes(List.of(new HandlingMode("pair", Duration.ofMinutes(10)))).build());
    assertThat(ramp.stop(leg).finish()).isEqualTo(at("10:30"));
    ramp.send(ramp.update(leg).cleared(FlightUpdate.Clearable.MODES).build());
    assertThat(ramp.stop(leg).finish()).isEqualTo(at("10:40"));
  }

  @Test
  void aFailedSolveIsPublishedThoughTheToursStay() {
    Ramp ramp = new Ramp("3", "3");
    ramp.send(ramp.flight(arrival(1, "10:50"), "A"));
    ramp.driver.apply(List.of(new ClockTick(Ramp.ID, at("10:04"))));
    Job job = ramp.driver.station().nextSolve(ramp.driver.later()).orElseThrow();
    assertThat(
            Driver.only(
                StationPlan.class,
                ramp.driver.adopt(job.failed(new IllegalStateException("overran")))))
        .extracting(StationPlan::solverFailure)
        .containsExactly("overran");
  }

  private static SetupPart setup(long version, Clock clock) {
    SetupPart first = Ramp.setup(Ramp.settings().build(), clock);
    return new SetupPart(
        Ramp.ID,
        first.at(),
        version,
        0,
        1,
        first.profile(),
        List.of(),
        List.of(),
        List.of(),
        first.givenLegs());
  }
}
