package io.ramplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code init}, {@code check} and {@code plan}. */
class StationCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void init() {
    assertThat(Invocation.of("init", folder, "--zone", "Europe/Berlin").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-05-04", "2026-03-29", "2026-10-25"})
  void theSampleIsInOrderAndWhollyPlannedEvenWhenTheClocksChange(String day) throws IOException {
    assertThat(Invocation.of("check", folder, "--date", day).out())
        .startsWith("HUB is in order: 32 flights, 17 workers");

    JsonNode plan = plan(day);

    assertThat(plan.get("status").asText()).isEqualTo("feasible");
    assertThat(plan.findValuesAsText("task")).hasSize(32).doesNotHaveDuplicates();
    Map<String, Instant> freeFrom = new HashMap<>();
    for (JsonNode tour : plan.get("tours")) {
      for (JsonNode worker : tour.get("workers")) {
        Instant free = freeFrom.put(worker.asText(), Instant.parse(tour.get("back").asText()));
        assertThat(Instant.parse(tour.get("leave").asText()))
            .isAfterOrEqualTo(free == null ? Instant.EPOCH : free);
      }
    }
  }

  @Test
  void aPlanIsSavedForASpreadsheetAndAsAPageButNeverOverItsInput() throws IOException {
    Path csv = folder.resolve("plan.csv");
    Path page = folder.resolve("plan.html");

    assertThat(Invocation.of("plan", folder, "--csv", csv, "--html", page).status()).isZero();

    assertThat(Files.readAllLines(csv)).hasSize(1 + 32);
    assertThat(page).content(UTF_8).contains("ZZ 252");
    assertThat(Invocation.of("plan", folder, "--csv", folder.resolve("flights.csv")).status())
        .isEqualTo(2);
  }

  @Test
  void aShiftedTimetableStartsInAnHour() throws IOException {
    Instant before = Instant.now();
    String sent = Invocation.of("publish", folder, "--shift-to-now", "--dry-run").out();

    JsonNode first =
        new ObjectMapper()
            .readTree(
                sent.lines().filter(line -> line.contains("\"leg\"")).findFirst().orElseThrow());
    assertThat(Instant.parse(first.at("/leg/scheduled").asText()))
        .isBetween(before.plusSeconds(3_540), Instant.now().plusSeconds(3_600));
  }

  @Test
  void initOverwritesNothing() throws IOException {
    Files.delete(folder.resolve("station.yaml"));
    Files.writeString(folder.resolve("flights.csv"), "mine");

    assertThat(Invocation.of("init", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("flights.csv")).hasContent("mine");
    assertThat(folder.resolve("station.yaml")).doesNotExist();
  }

  @Test
  void checkReportsTheFaultsOfEveryFileAtOnce() throws IOException {
    replace("station.yaml", "Europe/Berlin", "Europe/Berln");
    replace("station.yaml", "window: 24m", "window: 24");
    replace("station.yaml", "[3, 4, 5], takes", "[3, 4, 6], takes");
    replace("station.yaml", "serviceLevel: 0.9", "serviceLevel: 90");
    replace("station.yaml", "notice: 10m", "notice: 3h\n  horizn: 1h");
    replace("stands.csv", "A4,420,60", "A4,east,60");
    replace("roster.csv", "W001,3", "W001,9");
    replace("roster.csv", "21:30,06:00", "21:30,03:00");
    replace("flights.csv", "06:10,A1,320", "06:10,Z9,C919");
    append("flights.csv", "ZZ9,ARR,OSL,25:00,A1,320,\n");

    Invocation check = Invocation.of("check", folder);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.out())
        .contains(
            "station.yaml, line 4: zone: \"Europe/Berln\" is not a time zone",
            "handling.small.window: '24' is not a duration",
            "6 is not among the station's levels",
            "planning.serviceLevel: the service level is 90",
            "planning.notice: the notice is 3h",
            "did you mean horizon?",
            "stands.csv, line 9: x \"east\"",
            "roster.csv, line 4: the level \"9\"",
            "flights.csv, line 37: scheduled \"25:00\"",
            "flights.csv, line 9: ZZ 121 at 06:10 is on stand \"Z9\"",
            "aircraft type \"C919\"",
            "ZZ 111 at 03:40 finds nobody on shift (likewise 1 more row)");
    assertThat(Invocation.of("plan", folder).status()).isEqualTo(2);
  }

  @Test
  void anExportOfAPastDayIsPlannedWithItsOwnHeadersAndWords() throws IOException {
    Files.writeString(
        folder.resolve("flights.csv"),
        """
        Flugnummer;direction;route;Planzeit;actual;stand;status
        XA1;DEP;OSL;03/04/2025 12:00;12:30;Z9;
        XA2;DEP;OSL;03/04/2025 12:10;;A1;DEL
        """);
    append(
        "station.yaml",
        "statuses: {DEL: cancelled}\ncsv:\n  flights:\n    columns: {flight: Flugnummer, scheduled: Planzeit}\n");
    assertThat(Invocation.of("check", folder).out()).contains("line 2", "csv.flights.dateOrder");
    append("station.yaml", "    dateOrder: dmy\n");

    Invocation plan = Invocation.of("plan", folder);

    assertThat(plan.err()).contains("stand \"Z9\"", "has no aircraft type");
    assertThat(plan.out())
        .contains("HUB, 2025-04-03", "1 task on 1 tour")
        .containsPattern("load +XA 1 +Z9 .* 12:24 ");
  }

  @Test
  void aPlanSaysWhatIsAtRiskAndWhatNoOneCanServe() throws IOException {
    Files.writeString(
        folder.resolve("roster.csv"), "worker,level,shift\nW1,3,06:00-20:00\nW2,3,06:00-20:00");
    Files.writeString(
        folder.resolve("flights.csv"),
        "flight,from,sta,stand,aircraft\nXA1,OSL,10:00,A1,DH4\nXA2,BGO,10:00,R1,DH4\nXA3,JFK,12:00,B1,789");

    assertThat(Invocation.of("plan", folder, "--date", "2026-05-04").out())
        .contains("AT RISK", "Remedy: ", "Unassigned:\n  XA3-from-JFK", "1 at risk, 1 unassigned");
    assertThat(plan("2026-05-04").get("status").asText()).isEqualTo("best-effort");
  }

  private JsonNode plan(String day) throws IOException {
    Invocation plan = Invocation.of("plan", folder, "--date", day, "--json");
    assertThat(plan.out()).as(plan.err()).hasLineCount(1);
    return new ObjectMapper().readTree(plan.out());
  }

  private void append(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text, APPEND);
  }

  private void replace(String name, String old, String text) throws IOException {
    String whole = Files.readString(folder.resolve(name));
    assertThat(whole).contains(old);
    Files.writeString(folder.resolve(name), whole.replace(old, text));
  }
}
