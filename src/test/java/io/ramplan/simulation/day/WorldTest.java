package io.ramplan.simulation.day;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.simulation.SyntheticApron;
import io.ramplan.simulation.SyntheticFlights;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** One arrival, whose unloading has just begun when something happens. */
class WorldTest {
  private static final ZonedDateTime MIDNIGHT =
      ZonedDateTime.of(2025, 6, 2, 0, 0, 0, 0, ZoneOffset.UTC);

  private static final class Play {
    final Driver driver = new Driver("S");
    final World world;
    Instant now = MIDNIGHT.plusHours(5).toInstant();

    Play() {
      Period hour = new Period(now.plusSeconds(3600), now.plusSeconds(7200));
      world =
          new World(
              new Scenario(
                  "S",
                  MIDNIGHT,
                  1,
                  SyntheticFlights.turnarounds(
                          hour, 1, SyntheticApron.standNames(4), new SplittableRandom(1))
                      .subList(0, 1),
                  144,
                  1,
                  null),
              PlanningSettings.builder().timeLimit(Duration.ofMinutes(5)).build(),
              true);
      until(Progress.Kind.STARTED);
    }

    Progress until(Progress.Kind kind) {
      for (int minute = 0; minute < 600 && reports(kind).isEmpty(); minute++) {
        now = now.plusSeconds(60);
        List<Event> events = new ArrayList<>(world.advanceTo(now));
        events.add(new ClockTick("S", now));
        driver.send(events).forEach(world::hear);
      }
      return reports(kind).get(0);
    }

    List<Progress> reports(Progress.Kind kind) {
      return Driver.only(Progress.class, driver.log()).stream()
          .filter(report -> report.kind() == kind)
          .toList();
    }
  }

  @Test
  void workRestsWhileTheRampIsClosed() {
    Instant undisturbed = new Play().until(Progress.Kind.FINISHED).at();
    Play play = new Play();
    play.world.closeRamp(play.now, play.now.plusSeconds(1500), "lightning");
    assertThat(play.until(Progress.Kind.FINISHED).at()).isEqualTo(undisturbed.plusSeconds(1500));
  }

  @Test
  void aTeamThatLosesItsPeopleDoesNotFinish() {
    Play play = new Play();
    Assignment told = Driver.only(Assignment.class, play.driver.log()).get(0);
    told.workers().stream()
        .skip(1)
        .forEach(
            worker -> play.world.sendOff(worker, new Period(play.now, play.now.plusSeconds(7200))));

    assertThat(play.until(Progress.Kind.FINISHED).team()).isNotEqualTo(told.team());
    assertThat(play.reports(Progress.Kind.STARTED)).hasSize(2);
  }
}
