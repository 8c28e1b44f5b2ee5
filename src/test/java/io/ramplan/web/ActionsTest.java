package io.ramplan.web;

import static io.ramplan.stream.TinyStation.minute;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TaskWindow;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.PlannedFlight;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Situation;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.StandName;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each action goes over HTTP, as an ordinary event, into a real station. */
class ActionsTest {
  private static final String FIRST = "ZZ1-from-OSL-2026-05-04";

  private final LocalBoard local = new LocalBoard();

  @AfterEach
  void stop() {
    local.close();
  }

  @Test
  void aDelayMovesThatLegAndNotTomorrowsAndTheFeedsNextWordReplacesIt() {
    Leg tomorrow = Leg.scheduledAt("ZZ", 1, Direction.ARRIVAL, "OSL", minute(30 + 24 * 60));
    local.feed(List.of(FlightUpdate.of("TST", minute(0), tomorrow).stand("far").build()));

    act(Action.Kind.DELAY, FIRST, minute(50), null);
    local.deliver();

    assertThat(situation().flights()).hasSize(2);
    assertThat(flight(FIRST).window().earliestStart()).isEqualTo(minute(50));
    assertThat(Driver.only(Assignment.class, local.driver.log()))
        .anyMatch(told -> told.reason().endsWith("ZZ 1 is 20 min late"));

    local.feed(List.of(local.station.delay(1, 5)));
    assertThat(flight(FIRST).time()).isEqualTo(minute(35));
  }

  @Test
  void theLastOfTwoActionsWinsThoughTheClockStandsAndTheFeedIsAheadOfIt() {
    Leg leg = flight(FIRST).leg();
    local.feed(List.of(FlightUpdate.of("TST", minute(9), leg).target(minute(40)).build()));

    act(Action.Kind.DELAY, FIRST, minute(55), null);
    act(Action.Kind.DELAY, FIRST, minute(45), null);
    act(Action.Kind.STAND, FIRST, null, " b2 ");
    local.deliver();

    assertThat(flight(FIRST).time()).isEqualTo(minute(45));
    assertThat(flight(FIRST).stand()).isEqualTo(StandName.of("B2"));
  }

  @Test
  void aFlightWithItsOwnWindowHasThatMoved() {
    Leg leg = new Leg("ZZ", 3, "", Direction.DEPARTURE, "OSL", null, null, "feed-3");
    TaskWindow window = new TaskWindow(minute(40), minute(90), minute(95));
    local.feed(List.of(FlightUpdate.of("TST", minute(0), leg).window(window).build()));

    act(Action.Kind.DELAY, "feed-3", minute(50), null);
    local.deliver();

    assertThat(flight("feed-3").window())
        .isEqualTo(new TaskWindow(minute(50), minute(100), minute(105)));
  }

  @Test
  void anAbsenceAndAReturnKeepTheAbsencesThatAreStillToCome() {
    Period dentist = new Period(minute(300), minute(360));
    local.feed(List.of(CrewUpdate.absence("TST", minute(0), "W001", dentist)));

    act(Action.Kind.ABSENT, "W001", minute(120), null);
    local.deliver();

    assertThat(plan().tours()).flatMap(PlannedTour::workers).isNotEmpty().doesNotContain("W001");
    assertThat(situation().workers().get(0).absences())
        .containsExactly(new Period(minute(0), minute(120)), dentist);

    act(Action.Kind.BACK, "W001", null, null);
    local.deliver();
    assertThat(situation().workers().get(0).absences()).containsExactly(dentist);
  }

  @Test
  void aPinMovesTheTaskAndCanBeLifted() {
    String other = teamOf(FIRST).equals("T1") ? "T2" : "T1";

    act(Action.Kind.PIN, FIRST, null, other);
    local.deliver();
    assertThat(teamOf(FIRST)).isEqualTo(other);
    assertThat(flight(FIRST).pinnedTo()).isEqualTo(other);

    act(Action.Kind.UNPIN, FIRST, null, null);
    local.deliver();
    assertThat(flight(FIRST).pinnedTo()).isNull();
  }

  @Test
  void onTheWallClockAnActionIsStampedWithNow() {
    Driver wall = new Driver("TST");
    Instant now = wall.later();
    StationProfile profile =
        StationProfile.standard(
            ZoneOffset.UTC, StationProfile.Clock.WALL, "depot", PlanningSettings.DEFAULT);
    wall.send(SetupPart.whole("TST", now, 1, profile, List.of()));
    Period shift = new Period(now, now.plusSeconds(7200));
    wall.send(new CrewUpdate("TST", now, "W1", "3", List.of(shift), null, null));
    Instant later = now.plusSeconds(200);

    Action absent = new Action(Action.Kind.ABSENT, "W1", shift.until(), null);

    assertThat(new ActionEvents(wall.plan(), later, Instant.EPOCH).of(absent))
        .isEqualTo(CrewUpdate.absence("TST", later, "W1", new Period(later, shift.until())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          null                                               | 400 | needs a kind and a subject
          {"kind":"FIRE","subject":"W001"}                   | 400 | not an action
          {"kind":"DELAY","subject":"FIRST"}                 | 400 | the new time is missing
          {"kind":"DELAY","subject":"FIRST","time":1}        | 400 | a day at most
          {"kind":"STAND","subject":"FIRST","target":" "}    | 400 | the stand is missing
          {"kind":"STAND","subject":"ZZ9","target":"A"}      | 409 | task ZZ9 is not in the plan
          {"kind":"PIN","subject":"FIRST","target":"T9"}     | 409 | team T9 is not in the plan
          {"kind":"ABSENT","subject":"W001","time":1}        | 400 | does not end after it starts
          {"kind":"BACK","subject":"W999"}                   | 409 | W999 is not on shift
          """)
  void whatCannotBeDoneIsRefusedAndNothingIsSent(String body, int status, String cause) {
    LocalBoard.Answer answer = local.post(body.replace("FIRST", FIRST), Map.of());

    assertThat(answer.body()).contains(cause);
    assertThat(answer.status()).isEqualTo(status);
    assertThat(local.sent).isEmpty();
  }

  @Test
  void aBoardThatIsBehindSendsNothing() {
    local.current = false;

    String unpin = Json.write(new Action(Action.Kind.UNPIN, FIRST, null, null));

    assertThat(local.post(unpin, Map.of()).status()).isEqualTo(503);
    assertThat(local.sent).isEmpty();
  }

  private void act(Action.Kind kind, String subject, Instant time, String target) {
    LocalBoard.Answer answer =
        local.post(Json.write(new Action(kind, subject, time, target)), Map.of());
    assertThat(answer.status()).as(answer.body()).isEqualTo(200);
  }

  private StationPlan plan() {
    return local.driver.plan();
  }

  private Situation situation() {
    return plan().situation();
  }

  private PlannedFlight flight(String task) {
    return situation().flights().stream()
        .filter(flight -> flight.task().equals(task))
        .findFirst()
        .orElseThrow();
  }

  private String teamOf(String task) {
    return plan().tours().stream()
        .filter(tour -> tour.stops().stream().anyMatch(stop -> stop.task().equals(task)))
        .findFirst()
        .orElseThrow()
        .team();
  }
}
