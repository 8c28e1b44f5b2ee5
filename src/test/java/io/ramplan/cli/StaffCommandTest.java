package io.ramplan.cli;

import static io.ramplan.cli.SimulateCommandTest.lines;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaffCommandTest {
  @TempDir Path folder;

  @Test
  void staffsAnInstanceAndKeepsItsNameTextInThePlot() throws IOException {
    Path file = Files.copy(Released.file("instance.json"), folder.resolve("a&b.json"));
    Path plot = folder.resolve("staff.svg");

    Invocation run = Invocation.of("staff", file, "--plot", plot);

    assertThat(run.out())
        .containsPattern("3=2 +2 +0.00 +0.00 +proven infeasible")
        .contains("Every objective is proven optimal");
    assertThat(plot).content().contains("a&amp;b", "level 4").doesNotContain("NaN");
  }

  @Test
  void staffsEachShiftOfAStationForTheFlightsThatOperate() throws IOException {
    Invocation.of("init", folder);
    Path settings = folder.resolve("station.yaml");
    Files.writeString(settings, Files.readString(settings).replaceFirst("zone: .*", "zone: UTC"));
    Files.writeString(
        folder.resolve("flights.csv"),
        """
        flight,direction,route,scheduled,stand,aircraft,status
        ZZ1,ARR,OSL,08:00,A1,320,
        ZZ2,ARR,DUB,08:00,A2,320,
        ZZ3,ARR,LIS,08:00,A3,320,cancelled
        ZZ4,ARR,OSL,23:00,A1,CR9,
        """);

    List<JsonNode> shifts =
        lines(
            Invocation.of(
                "staff",
                folder,
                "--date",
                "2030-05-01",
                "--shifts",
                "07:00,19:00",
                "--time-limit",
                "3m",
                "--json"));

    // Two narrow-bodies at once need two of the slowest teams: 3 and 4. A small aircraft needs 3
    // and 3.
    assertThat(shifts)
        .extracting(shift -> shift.get("shiftBegins").asText())
        .containsExactly("2030-05-01T07:00:00Z", "2030-05-01T19:00:00Z");
    assertThat(shifts.get(0).at("/smallest/0/workforce")).hasToString("{\"3\":2,\"4\":2,\"5\":0}");
    assertThat(shifts.get(1).at("/smallest/0/workforce")).hasToString("{\"3\":2,\"4\":0,\"5\":0}");
    assertThat(shifts).allMatch(shift -> shift.get("complete").asBoolean());
  }
}
