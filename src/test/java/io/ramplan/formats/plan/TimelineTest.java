package io.ramplan.formats.plan;

import static io.ramplan.stream.TinyStation.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.stream.TinyStation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  private final TinyStation station = new TinyStation("TST");
  private final Driver driver = new Driver("TST");

  @Test
  void toursCountFromTheirLeaveUntilTheyAreBack() {
    List<Timeline.Row> rows = List.of(row(2, 5, 20), row(3, 15, 30), row(2, 20, 30));

    // At 20 one pair hands over to another, which changes no count.
    assertThat(LevelUse.of("3", 10, rows, Map.of(0L, 6, 25L, -1)).counts())
        .containsExactly(
            new LevelUse.Count(10, 2, 6),
            new LevelUse.Count(15, 5, 6),
            new LevelUse.Count(25, 5, 5),
            new LevelUse.Count(30, 0, 5));
  }

  @Test
  void aWorkerWhoIsBothOnABreakAndAbsentIsMissedOnce() {
    driver.send(station.opening());
    List<Period> rest = List.of(new Period(minute(200), minute(230)));
    List<Period> away = List.of(new Period(minute(210), minute(260)));
    driver.send(new CrewUpdate("TST", minute(0), "W001", null, null, rest, away));

    LevelUse basic = Timeline.of(driver.plan()).staffing().get(0);

    assertThat(basic.counts())
        .extracting(LevelUse.Count::from, LevelUse.Count::onShift)
        .endsWith(
            tuple(minute(200).toEpochMilli(), 3),
            tuple(minute(260).toEpochMilli(), 4),
            tuple(minute(420).toEpochMilli(), 0));
  }

  @Test
  void theCsvHasALinePerTaskInTheStationsZoneAndAlsoThoseWithNoTeam() throws IOException {
    driver.send(station.opening());
    Leg leg = Leg.scheduledAt("ZZ", 3, Direction.ARRIVAL, "OSL", minute(40));
    driver.send(FlightUpdate.of("TST", minute(0), leg).aircraftType("789").stand("far").build());

    assertThat(lines())
        .extracting(line -> line.get("flight"), line -> line.get("state"), line -> line.get("due"))
        .containsExactlyInAnyOrder(
            tuple("ZZ 1", "planned", "2026-05-04 08:56"),
            tuple("ZZ 2", "planned", "2026-05-04 08:56"),
            tuple("ZZ 3", "unassigned", "2026-05-04 09:40"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =1+1       | '=1+1
          +A1        | '+A1
          -2+3       | '-2+3
          @SUM(A1)   | '@SUM(A1)
          x;=1+1     | x;'=1+1
          "=1+1"     | '"=1+1"
          A-1, "Süd" | A-1, "Süd"
          """)
  void textNeverBecomesAFormula(String stand, String cell) throws IOException {
    driver.send(station.opening());
    driver.send(station.gateChange(1, stand));

    assertThat(lines()).extracting(line -> line.get("stand")).containsOnly(cell, "far");
  }

  private List<CSVRecord> lines() throws IOException {
    CSVFormat headed = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(PlanCsv.of(Timeline.of(driver.plan())), headed)) {
      return parser.getRecords();
    }
  }

  private static Timeline.Row row(int workers, long leave, long back) {
    return new Timeline.Row(null, null, Map.of("3", workers), List.of(), leave, back, List.of());
  }
}
