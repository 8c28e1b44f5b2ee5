package io.ramplan.cli;

import static io.ramplan.formats.aidx.Messages.leg;
import static io.ramplan.formats.aidx.Messages.notification;
import static io.ramplan.formats.aidx.Messages.stand;
import static io.ramplan.formats.aidx.Messages.status;
import static io.ramplan.formats.aidx.Messages.time;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.DefaultHandling;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.stream.wire.Wire;
import io.ramplan.travel.TravelSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real feeds go wrong: each goes through {@code publish} into a station. */
class FeedPitfallsTest {
  private static final String HEADER =
      "flight,direction,route,scheduled,latest,stand,aircraft,status,codeshares\n";
  private static final String LATE = "2025-06-02T23:50Z";
  private static final Instant NOW = Instant.parse("2025-06-02T23:00:00Z");

  @TempDir Path folder;
  private final Driver station = new Driver("HUB");
  private Invocation publish;

  @BeforeEach
  void setUp() {
    PlanningSettings planning =
        PlanningSettings.builder()
            .horizon(Duration.ofHours(2))
            .timeLimit(Duration.ofMinutes(5))
            .build();
    StationProfile profile =
        new StationProfile(
            ZoneOffset.UTC,
            StationProfile.Clock.EVENTS,
            "depot",
            DefaultHandling.LEVELS,
            DefaultHandling.FORMATIONS,
            DefaultHandling.RULES,
            List.of("XA", "XB", "X6", "F8"),
            planning,
            TravelSettings.DEFAULT);
    List<SetupPart.Stand> stands =
        List.of(
            new SetupPart.Stand("depot", 0, 0, ""),
            new SetupPart.Stand("A1", 100, 0, ""),
            new SetupPart.Stand("A2", 200, 0, ""),
            new SetupPart.Stand("FAR", 2_000, 0, ""));
    station.send(SetupPart.whole("HUB", NOW, 1, profile, stands));
    Period always = new Period(NOW.minusSeconds(3_600), NOW.plus(Duration.ofDays(3)));
    for (int worker = 0; worker < 16; worker++) {
      station.send(new CrewUpdate("HUB", NOW, "W" + worker, "5", List.of(always), null, null));
    }
    station.send(new ClockTick("HUB", NOW));
  }

  @Test
  void codesharesAndRepeatedRowsAreOneTaskUnderTheOperatingNumber() throws IOException {
    String own = "XA1,ARR,OSL," + LATE + ",,A1,320,,XB77 XC5";
    board("XB77,ARR,OSL," + LATE + ",,,320,,", own, own, "XD9,ARR,OSL," + LATE + ",,A1,320,,");

    assertThat(publish.out().lines()).hasSize(4);
    assertThat(stops()).extracting(Stop::flight).containsExactly("XA 1");
  }

  @Test
  void oneNumberFromTwoOriginsIsTwoLegsWithAWarningIfBothAreLive() throws IOException {
    board("XA1,ARR,OSL," + LATE + ",,A1,320,,", "XA1,ARR,BGO," + LATE + ",,A2,320,,");
    assertThat(stops()).hasSize(2);
    assertThat(publish.err()).contains("line 3: XA 1 is listed with both OSL and BGO");

    board("XA2,ARR,OSL," + LATE + ",,A1,320,DIV,", "XA2,ARR,BGO," + LATE + ",,A2,320,,");
    assertThat(publish.err()).doesNotContain("warning");
  }

  @Test
  void aFinalTimeOnTheWrongSideOfMidnightMakesNoTaskADayEarly() throws IOException {
    board("XA1,ARR,OSL," + LATE + ",2025-06-02T00:50Z,A1,320,ARR,");

    assertThat(publish.err()).contains("line 2: XA 1 is 23 hours early");
    assertThat(onlyStop().earliestStart()).isEqualTo("2025-06-03T00:50:00Z");
  }

  @Test
  void aRouteWithSeveralStopsIsOneLegToTheNearest() throws IOException {
    board("XA1,ARR,DEL IST," + LATE + ",,A1,320,,", "XA2,DEP,IST DEL," + LATE + ",,A2,320,,");

    assertThat(stops())
        .extracting(Stop::task)
        .containsExactlyInAnyOrder("XA1-from-IST-2025-06-02", "XA2-to-IST-2025-06-02");
  }

  @Test
  void aFlightDelayedPastMidnightIsNotTomorrows() throws IOException {
    board(
        "XA1,ARR,OSL," + LATE + ",2025-06-03T00:40Z,A1,320,DEL,",
        "XA1,ARR,OSL,2025-06-03T23:50Z,,A2,320,,");
    assertThat(onlyStop().task()).isEqualTo("XA1-from-OSL-2025-06-02");
    assertThat(onlyStop().earliestStart()).isEqualTo("2025-06-03T00:40:00Z");

    station.send(new ClockTick("HUB", NOW.plus(Duration.ofDays(1))));
    assertThat(onlyStop().task()).isEqualTo("XA1-from-OSL-2025-06-03");
  }

  @Test
  void twentyFourHundredIsTheEndOfItsDay() throws IOException {
    board("XA1,ARR,OSL,2025-06-02 24:00Z,,A1,320,,");

    assertThat(onlyStop().earliestStart()).isEqualTo("2025-06-03T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({"2025-10-26 02:30, --repeated-hour", "2025-03-30 02:30, clocks skip that hour"})
  void aLocalTimeThatAClockChangeRepeatsOrSkipsIsNamed(String time, String cause)
      throws IOException {
    send(HEADER + "XA1,ARR,OSL," + time + ",,A1,320,,", "--zone", "Europe/Berlin");

    assertThat(publish.status()).isEqualTo(2);
    assertThat(publish.err()).contains("line 2", time, cause, "Nothing was sent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"canceled", "Cancelled", "CAN", "DX", "deleted"})
  void everySpellingOfCancelledIsAnEventButNoTask(String word) throws IOException {
    board("XA1,ARR,OSL," + LATE + ",,A1,320," + word + ",");

    assertThat(publish.out()).contains("\"CANCELLED\"");
    assertThat(stops()).isEmpty();
  }

  @Test
  void delMeansDelayedUnlessTheUserSaysOtherwise() throws IOException {
    board("XA1,ARR,OSL," + LATE + ",,A1,320,DEL,");
    send(HEADER + "XA2,ARR,OSL," + LATE + ",,A2,320,DEL,", "--status", "del=cancelled");

    assertThat(onlyStop().flight()).isEqualTo("XA 1");
  }

  @Test
  void aFlightWithAnUnknownStatusStandsWithAWarning() throws IOException {
    board("XA1,ARR,OSL," + LATE + ",,A1,320,ASK,");

    assertThat(publish.err()).contains("line 2: the status \"ASK\" is not known");
    assertThat(stops()).hasSize(1);
  }

  @Test
  void aReinstatedFlightHasItsTaskAgain() throws IOException {
    aidx("21:00", time("ONB", "SCT", LATE), status("DX"));
    assertThat(stops()).isEmpty();
    aidx("22:00", status("SQ"));
    assertThat(stops()).hasSize(1);

    board("XA2,ARR,OSL," + LATE + ",,A2,320,CAN,", "XA2,ARR,OSL," + LATE + ",,A2,320,,");
    board("XA3,ARR,BGO," + LATE + ",,A2,320,,", "XA3,ARR,BGO," + LATE + ",,A2,320,CAN,");
    assertThat(stops()).extracting(Stop::flight).containsExactlyInAnyOrder("XA 1", "XA 2");
  }

  @Test
  void aDivertedFlightOrAnotherHandlersIsNoTask() throws IOException {
    board(
        "XA1,ARR,OSL," + LATE + ",,A1,320,Diverted to BGO,", "QQ2,ARR,OSL," + LATE + ",,A2,320,,");

    assertThat(publish.out().lines()).hasSize(2);
    assertThat(stops()).isEmpty();
  }

  @Test
  void eachLegHasOneIdentityHoweverItsNumberIsWritten() throws IOException {
    for (String number : List.of("F8662", "f8 662", "X6-7", "XA0744", "XA744", "XA808P", "XA808")) {
      board(number + ",ARR,OSL," + LATE + ",,A1,DH4,,");
    }

    assertThat(stops())
        .extracting(Stop::flight)
        .containsExactlyInAnyOrder("F8 662", "X6 7", "XA 744", "XA 808P", "XA 808");
  }

  @Test
  void aLegFromAidxAndFromABoardIsOneTaskThoughTheirDatesDiffer() throws IOException {
    board("XA0001,ARR,SYD OSL,2025-06-03T02:10+02:00,,A1,320,,");
    aidx("23:59", time("ONB", "SCT", "2025-06-03T00:10Z"));
    send(
        notification(
            "2025-06-03T00:11Z", leg("XA 1 OSL HUB 2025-06-02", stand("Actual", "Arrival", "a2"))));

    assertThat(onlyStop().stand()).isEqualTo("A2");
  }

  @ParameterizedTest
  @CsvSource({
    "789, 60, false",
    "B789, 60, false",
    "A320, 26, false",
    "XYZ, 26, true",
    "'', 26, true"
  })
  void anAircraftGetsItsClassOrTheFirstWithAnAlert(String type, int window, boolean alerted)
      throws IOException {
    board("XA1,ARR,OSL," + LATE + ",,A1," + type + ",,");

    assertThat(Duration.between(onlyStop().earliestStart(), onlyStop().latestFinish()))
        .hasMinutes(window);
    assertThat(alerts().contains(Alert.Kind.UNKNOWN_AIRCRAFT)).isEqualTo(alerted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TBA", "Z99"})
  void aMissingOrUnknownStandGetsTheLongestDriveAndAnAlert(String stand) throws IOException {
    board("XA1,ARR,OSL," + LATE + ",," + stand + ",320,,");

    // FAR is 2.6 km by road, which takes over 15 minutes at the best speed.
    assertThat(Duration.between(station.plan().tours().get(0).leave(), onlyStop().arrival()))
        .isGreaterThan(Duration.ofMinutes(15));
    assertThat(alerts()).contains(Alert.Kind.UNKNOWN_STAND);
  }

  @Test
  void aFlightThatNeverClosesExpires() throws IOException {
    board("XA1,DEP,OSL," + LATE + ",,A1,320,Boarding,");
    assertThat(stops()).hasSize(1);

    station.send(new ClockTick("HUB", NOW.plus(Duration.ofHours(6))));
    assertThat(stops()).isEmpty();
    assertThat(station.plan().unassigned()).isEmpty();
  }

  private void aidx(String sent, String... data) throws IOException {
    send(notification("2025-06-02T" + sent + "Z", leg("XA 1 OSL HUB 2025-06-02", data)));
  }

  private void board(String... rows) throws IOException {
    send(HEADER + String.join("\n", rows));
    assertThat(publish.status()).as(publish.err()).isZero();
  }

  private void send(String text, String... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("publish", "--station", "HUB", "--dry-run"));
    args.add(Files.writeString(folder.resolve("feed"), text));
    args.addAll(List.of(options));
    publish = Invocation.of(args.toArray());
    station.send(
        publish.out().lines().map(line -> Wire.decodeEvent(line.getBytes(UTF_8))).toList());
  }

  private List<Stop> stops() {
    return station.plan().tours().stream().flatMap(tour -> tour.stops().stream()).toList();
  }

  private Stop onlyStop() {
    assertThat(stops()).hasSize(1);
    return stops().get(0);
  }

  private List<Alert.Kind> alerts() {
    return Driver.only(Alert.class, station.log()).stream().map(Alert::kind).toList();
  }
}
