package io.ramplan.formats.flights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.simulation.DayFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightBoardTest {
  private static final String HEADER =
      "flight,direction,terminal,route,scheduled,latest,gate,status,codeshares\n";
  private static final String TIMES = "2025-03-04T23:50:00-05:00,2025-03-05T00:20:00-05:00";

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  private FlightBoard read(String... rows) throws IOException {
    return FlightBoard.read(
        Files.writeString(folder.resolve("board.csv"), HEADER + String.join("\n", rows)),
        "HUB",
        CsvOptions.NONE,
        StatusWords.STANDARD,
        warnings::add);
  }

  @Test
  void readsNumbersRoutesAndTheZone() throws IOException {
    FlightBoard board =
        read(
            "Q7123,ARR,T1,OSL CPH," + TIMES + ",b2,ARR,",
            "xa 0808p,dep,T1,OSL CPH," + TIMES + ",,DEL,");

    assertThat(board.zone()).isEqualTo(ZoneOffset.ofHours(-5));
    assertThat(board.flights())
        .extracting(flight -> flight.leg().series())
        .containsExactly("Q7123-from-CPH", "XA808P-to-OSL");
    assertThat(board.flights().get(0).leg().label()).isEqualTo("Q7 123");
    assertThat(board.flights()).extracting(DayFlight::stand).containsExactly("B2", null);
    assertThat(board.flights().get(0).finalTime()).isEqualTo("2025-03-05T05:20:00Z");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anAircraftListedTwiceOrUnderACodeshareCountsOnce() throws IOException {
    String own = "XA1,ARR,T1,OSL," + TIMES + ",B2,ARR,XB0077 XC5";
    assertThat(
            read(
                    own,
                    own,
                    "XB77,ARR,T1,OSL," + TIMES + ",B2,ARR,",
                    "XD9,ARR,T1,OSL," + TIMES + ",B4,ARR,")
                .flights())
        .extracting(flight -> flight.leg().label())
        .containsExactly("XA 1", "XD 9");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aFinalTimeOnTheWrongSideOfMidnightMovesToTheNextDay() throws IOException {
    assertThat(
            read("XA1,DEP,T1,OSL,2025-03-04T23:50:00Z,2025-03-04T00:20:00Z,B2,DEP,")
                .flights()
                .get(0)
                .finalTime())
        .isEqualTo("2025-03-05T00:20:00Z");
    assertThat(warnings).singleElement().asString().contains("line 2", "23 hours early");
  }

  @Test
  void aLegWhoseScheduleMovedCountsOnce() throws IOException {
    assertThat(
            read("XA1,ARR,T1,OSL,2025-03-04T10:00Z,,B2,,", "XA1,ARR,T1,OSL,2025-03-04T10:30Z,,B2,,")
                .flights())
        .extracting(DayFlight::finalTime)
        .containsExactly(Instant.parse("2025-03-04T10:30:00Z"));
  }

  @Test
  void anUnknownStatusLeavesTheFlightStanding() throws IOException {
    String[] rows =
        Stream.of("Cancelled", "DX", "DIV", "ASK")
            .map(status -> "XA1,ARR,T1," + status + "," + TIMES + ",B2," + status + ",")
            .toArray(String[]::new);
    assertThat(read(rows).flights())
        .extracting(DayFlight::status)
        .containsExactly(
            FlightStatus.CANCELLED,
            FlightStatus.CANCELLED,
            FlightStatus.DIVERTED,
            FlightStatus.OPERATING);
    assertThat(warnings).singleElement().asString().contains("line 5", "\"ASK\"");
  }

  @Test
  void aBadRowIsNamedAndABoardWithNoOtherIsRefused() {
    assertThatThrownBy(() -> read("XA1,UP,T1,OSL," + TIMES + ",B2,ARR,"))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("has no usable flight");
    assertThat(warnings).singleElement().asString().contains("line 2", "\"UP\"");
  }

  @Test
  void bothTorontoDaysLoadWhole() {
    Path days = Path.of("../shared/data/toronto");
    assumeTrue(Files.exists(days), "the Toronto boards are not in ../shared");
    assertThat(
            FlightBoard.read(
                    days.resolve("2024-08-17.csv"),
                    "HUB",
                    CsvOptions.NONE,
                    StatusWords.STANDARD,
                    warnings::add)
                .flights())
        .hasSize(1042);
    assertThat(
            FlightBoard.read(
                    days.resolve("2024-08-21.csv"),
                    "HUB",
                    CsvOptions.NONE,
                    StatusWords.STANDARD,
                    warnings::add)
                .flights())
        .hasSize(1034);
  }
}
