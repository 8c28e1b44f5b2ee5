package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int day(String arguments) {
    out.getBuffer().setLength(0);
    return Main.run(
        new PrintWriter(out), new PrintWriter(err), ("day " + arguments).split(" ", -1));
  }

  private List<JsonNode> lines() throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (String line : out.toString().lines().toList()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    return lines;
  }

  @Test
  void comparesFourPoliciesOnTheSameDayAndRepeatsItself() throws IOException {
    assertThat(day("--turnarounds 12 --work-limit 3 --seed 5 --json")).isZero();
    List<JsonNode> lines = lines();
    assertThat(lines)
        .extracting(line -> line.get("policy").asText())
        .containsExactly("ramplan", "fixed", "greedy", "median");
    assertThat(lines)
        .allSatisfy(
            line -> {
              assertThat(line.get("workers").asInt()).isEqualTo(36);
              assertThat(line.get("tasks").asInt())
                  .isBetween(20, 24)
                  .isEqualTo(lines.get(0).get("tasks").asInt());
              assertThat(line.get("auditFaults").asInt() + line.get("failures").asInt()).isZero();
            });
    assertThat(lines.get(0).get("unserved").asInt()).isZero();
    assertThat(lines.get(0).get("late").asInt())
        .isLessThanOrEqualTo(lines.get(1).get("late").asInt());

    day("--turnarounds 12 --work-limit 3 --seed 5 --json --policy ramplan");
    for (String key : List.of("late", "changes", "cost", "teams")) {
      assertThat(lines().get(0).get(key)).isEqualTo(lines.get(0).get(key));
    }
  }

  @Test
  void aBoardsTerminalsAreStationsAndATaskNeverServedIsLate(@TempDir Path folder)
      throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("board.csv"),
            """
        flight,direction,terminal,route,scheduled,latest,gate,status,aircraft
        XA1,ARR,N,OSL,2025-03-04T09:00:00+01:00,2025-03-04T10:40:00+01:00,A1,ARR,320
        XA2,DEP,S,OSL,2025-03-04T11:00:00+01:00,2025-03-04T11:00:00+01:00,,DEP,E90
        XA3,DEP,S,OSL,2025-03-04T12:00:00+01:00,2025-03-04T12:00:00+01:00,B1,CAN,E90
        """);
    assertThat(day(board + " --policy ramplan,fixed --json")).isZero();
    assertThat(lines())
        .extracting(
            line ->
                List.of(
                    line.get("workers").asInt(),
                    line.get("tasks").asInt(),
                    line.get("late").asInt(),
                    line.get("unserved").asInt()))
        .containsExactly(List.of(72, 2, 0, 0), List.of(72, 2, 1, 1));

    day(board + " --policy greedy");
    assertThat(out.toString()).contains("on time", "greedy", "Synthetic, from seed 1");
  }

  @Test
  void theStateDoesNotGrowFromDayToDay() throws IOException {
    assertThat(day("--days 5 --turnarounds 8 --policy greedy --json")).isZero();
    JsonNode days = lines().get(0).get("days");
    assertThat(days.get(4).get("entries").asInt())
        .isCloseTo(days.get(1).get("entries").asInt(), within(8));
  }

  @Test
  void refusesBadInput() {
    assertThat(day("--workers 0")).isEqualTo(2);
    assertThat(day("missing.csv")).isEqualTo(2);
    assertThat(err.toString())
        .contains("--workers is 0, but must be from 1 to 10000", "missing.csv");
  }
}
