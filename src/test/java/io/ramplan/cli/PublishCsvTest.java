package io.ramplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.stream.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishCsvTest {
  private static final String CLEAN =
      """
      flight,direction,route,scheduled,estimated,stand,aircraft
      6E12,ARR,OSL,2025-06-13T21:50:00Z,2025-06-13T22:20:00Z,12,320
      XA13,DEP,CPH,2025-06-13T07:05:00Z,,B2,320
      """;
  private static final String BAD_ROW = "XA14,UP,CPH,2025-06-13T07:05:00Z,,B2,320\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Flights of Friday

        A/C Type;Gate;Stand;Date;Time;ETA/ETD;Flt No.;A/D;From/To
        320;G1;12.0;13.06.2025;23:50;00:20;6.00E+12;a;Oslo (OSL)
        ;;;
        320;G2;b2;13.06.2025;9.05;-;xa 013;d;Copenhagen (CPH)
        Total: 2 flights
        """,
        """
        Carrier,Number,Origin,Destination,Date,STD,STA,ETA,Bay,Equipment
        ,,,,,hh:mm,(local),-,,
        6E,12,OSL,HUB,13JUN25,2200,2350,0020,12,320
        ＸＡ,="013",HUB,CPH,13JUN25,905,1030,,B2,320
        """,
        """
        flight\ttype\troute\tScheduled (UTC)\testimated_utc\tgate\taircraft
        6E12\tArrival\tBGO-OSL-HUB\t6/13/2025 9:50 PM\t10:20 PM\t12\t320
        # A comment
        XA13\tDeparture\tHUB-CPH-ARN\t6/13/2025 7:05 AM\t\tB2\t320
        """,
        """
        | Flight | From | To | Time | Expected | Stand | Type |
        |---|---|---|---|---|---|---|
        | 6E12 | OSL | | 13th June 2025 23:50 CEST | 00:20+1 | 12 | 320 |
        | XA13 | | CPH | 202506130905 | | B2 | 320 |
        """
      })
  void aFlightListGivesTheSameEventsInAnyLayout(String messy) throws IOException {
    assertThat(events(publish(messy, "--zone", "Europe/Berlin")))
        .hasSize(2)
        .isEqualTo(events(publish(CLEAN)));
  }

  @Test
  void aMappingAKindAndADateCoverTheRest() throws IOException {
    String own = "Flug;Richtung;Ort;Zeit;flight\nXA13;DEP;CPH;07:05Z;unrelated";
    assertThat(publish(own.replace("flight", "x")).err()).contains("line 1", "--kind", "--column");

    List<String> options = new ArrayList<>(List.of("--kind", "flights"));
    for (String pair :
        List.of("flight=Flug", "direction=Richtung", "route=ort", "scheduled=Zeit")) {
      options.addAll(List.of("--column", pair));
    }
    assertThat(publish(own, options.toArray(String[]::new)).err()).contains("line 2", "--date");

    options.addAll(List.of("--date", "2025-06-13"));
    assertThat(flights(publish(own, options.toArray(String[]::new))).get(0).leg())
        .isEqualTo(flights(publish(CLEAN)).get(1).leg());
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2025 10:00Z, --date-order dmy or mdy",
    "25-06-13 10:00Z, '--date-order dmy, mdy or ymd'",
    "25/06/04 10:00Z, '--date-order dmy, mdy or ymd'",
    "2025-06-13 10:00, --zone"
  })
  void whatIsAmbiguousNamesItsSettingAndCannotBeSkipped(String time, String setting)
      throws IOException {
    Invocation run = publish(CLEAN + "XA1,ARR,OSL," + time + ",,,", "--skip-refused");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("line 4", time, setting, "Nothing was sent");
  }

  @Test
  void aRefusedRowStopsEverythingUnlessTheUserSkipsIt() throws IOException {
    Invocation stopped = publish(CLEAN + BAD_ROW);
    assertThat(stopped.status()).isEqualTo(2);
    assertThat(stopped.out()).isEmpty();
    assertThat(stopped.err()).contains("line 4: direction \"UP\"", "Nothing was sent");

    Invocation skipped = publish(CLEAN + BAD_ROW.repeat(30), "--skip-refused");
    assertThat(events(skipped)).hasSize(2);
    assertThat(skipped.err()).contains("line 4:", "line 33:", "left out 30 refused rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      flight,from,sta,note/XA1,OSL,10:00,"late/XA2,OSL,11:00,/XA3,OSL,12:00,"VIP" | line 2: a quote runs on
      flight,from,sta/XA1,OSL,10:00/flight,to,std,gate/XA2,OSL,11:00,A1 | line 3: a second table
      flight,from,to,std/XA1,OSL,CPH,10:00 | does not call at HUB
      arr_flight,dep_flight,route,sta,std,actual/XA1,XA2,OSL,10:00,11:30,10:05 | one actual time
      flight,from,sta/XA1,OSL,2:05 (PM) | line 2: sta
      flight,from,sta/XA1,OSL,0.3 | line 2: sta
      """)
  void whatWouldBeMisreadInSilenceIsRefused(String lines, String cause) throws IOException {
    Invocation run = publish(lines.replace('/', '\n'), "--zone", "UTC", "--date", "2025-06-13");

    assertThat(run.err()).contains(cause, "Nothing was sent");
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"23:50-1", "06.12.2025 23:50", "2025-06-12 21:50 (UTC)"})
  void marksBesideATimeAreHeeded(String time) throws IOException {
    Invocation run =
        publish(
            "flight,from,sta\nXA1,NAN," + time,
            "--zone",
            "Europe/Berlin",
            "--date",
            "2025-06-13",
            "--date-order",
            "mdy");

    assertThat(flights(run).get(0).leg().scheduled()).isEqualTo("2025-06-12T21:50:00Z");
  }

  @Test
  void aQuoteThatRunsOnIsRefusedBeforeItFillsTheMemory() throws IOException {
    assertThat(publish(CLEAN + "\"" + BAD_ROW.repeat(50_000)).err())
        .contains("line 4", "limit of 1 MB");
  }

  @Test
  void aTurnaroundIsTwoLegsAndTheSecondWaitsForTheFirst() throws IOException {
    List<FlightUpdate> legs =
        flights(
            publish(
                "Date,Arr Flight,From,STA,Dep Flight,To,STD,Stand\n2025-06-13,XA1,OSL,23:30,XA2,CPH,00:40,A1",
                "--zone",
                "UTC"));

    assertThat(legs.get(1).leg().scheduled()).isEqualTo("2025-06-14T00:40:00Z");
    assertThat(legs.get(1).inbound()).isEqualTo(legs.get(0).leg());
  }

  @Test
  void aRosterGivesOneEventForEachWorker() throws IOException {
    List<Event> events =
        events(
            publish(
                """
                Employee,Skill,Date,Shift,Break
                W1,3.0,2025-06-13,22:00-06:00,01:00 - 01:30
                =1+1,4,2025-06-13,OFF,
                W1,3,2025-06-15,0600-1400,
                """,
                "--zone",
                "UTC"));

    CrewUpdate first = (CrewUpdate) events.get(0);
    assertThat(first.level()).isEqualTo("3");
    assertThat(first.shifts())
        .containsExactly(period("13T22:00", "14T06:00"), period("15T06:00", "15T14:00"));
    assertThat(first.breaks()).containsExactly(period("14T01:00", "14T01:30"));
    assertThat(((CrewUpdate) events.get(1)).worker()).isEqualTo("=1+1");
    assertThat(((CrewUpdate) events.get(1)).shifts()).isEmpty();
  }

  @Test
  void aRosterThatContradictsItselfIsRefused() throws IOException {
    String roster =
        """
        worker,level,start,end,break
        W1,3,06:00,14:00,
        W1,4,15:00,18:00,
        W1,3,13:00,18:00,
        W2,3,06:00,14:00,15:00-15:30
        W3,3,06:00,06:00,
        """;

    assertThat(publish(roster, "--zone", "UTC", "--date", "2025-06-13").err())
        .containsSubsequence(
            "line 3", "level", "line 4", "overlaps", "line 5", "not within", "line 6", "whole day");
  }

  @Test
  void standsInDegreesBecomeASetUpInMetres() throws IOException {
    String stands = "Name;Lat;Lon\nDepot;60,0000;11,0000\na1;60,0010;11,0020\nTotal;120,001;22,002";
    SetupPart setup = (SetupPart) events(publish(stands, "--zone", "Europe/Oslo")).get(0);

    assertThat(setup.profile().depot()).isEqualTo("Depot");
    // At 60 degrees north, a degree east is half as long as a degree north.
    assertThat(setup.stands()).endsWith(new SetupPart.Stand("A1", 111, 111, ""));
  }

  @Test
  void tripsAreToldFromDistancesEvenWhenTheyLackAColumn() throws IOException {
    String trips =
        "origin,destination,distance_m,departed_at,arrived_at\ndepot,a1,\"1,200.5\",2025-06-13T10:00Z,2025-06-13T10:08Z";

    TravelObservation trip = (TravelObservation) events(publish(trips)).get(0);
    assertThat(trip.trip().route().metres()).isEqualTo(1200.5);
    assertThat(trip.trip().destination()).isEqualTo("A1");
    assertThat(publish(trips.replace("arrived_at", "done")).err())
        .contains("no column for arrived_at");
  }

  @Test
  void aRecordedListIsShiftedToStartInAnHourWithItsTasksStillOpen() throws IOException {
    Instant before = Instant.now();
    List<FlightUpdate> flights =
        flights(publish(CLEAN.replace("estimated", "actual"), "--shift-to-now"));

    Instant first = flights.get(1).leg().scheduled();
    assertThat(first).isBetween(before.plusSeconds(3_540), Instant.now().plusSeconds(3_600));
    assertThat(flights.get(0).actual()).isNull();
    assertThat(flights.get(0).estimated()).isEqualTo(first.plus(Duration.parse("PT15H15M")));
    assertThat(flights.get(0).at()).isBeforeOrEqualTo(Instant.now());
  }

  @ParameterizedTest
  @CsvSource({"2024-08-17, 1042, 160", "2024-08-21, 1034, 25"})
  void bothTorontoDaysLoadWholeWithNoOtherSetting(String day, int rows, int cancelled) {
    Path board = Path.of("../shared/data/toronto", day + ".csv");
    assumeTrue(Files.exists(board), "the Toronto boards are not in ../shared");

    Invocation run = Invocation.of("publish", board, "--station", "YYZ", "--dry-run");

    assertThat(flights(run).stream().map(FlightUpdate::leg).distinct()).hasSize(rows);
    assertThat(run.out().lines().filter(line -> line.contains("CANCELLED"))).hasSize(cancelled);
  }

  private static Period period(String from, String until) {
    return new Period(
        Instant.parse("2025-06-" + from + ":00Z"), Instant.parse("2025-06-" + until + ":00Z"));
  }

  private static List<FlightUpdate> flights(Invocation run) {
    return events(run).stream().map(FlightUpdate.class::cast).toList();
  }

  private static List<Event> events(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> Wire.decodeEvent(line.getBytes(UTF_8))).toList();
  }

  private Invocation publish(String text, String... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("publish", "--station", "HUB", "--dry-run"));
    args.add(Files.writeString(folder.resolve("list.csv"), text));
    args.addAll(List.of(options));
    return Invocation.of(args.toArray());
  }
}
