package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  // One pair serves a from 10 to 15, drives 1 or 3 steps, and so ends b at 21 or 23. At best b
  // could end at 21, so the cost is its weight of 2 times a mean delay of 1.
  private static final String TWO_TASKS =
      """
      {"tasks": ["a", "b"], "depot": "d", "skill_levels": [3], "formations": {"pair": {"3": 2}},
       "modes": {"a": {"pair": 5}, "b": {"pair": 5}}, "earliest_start": {"a": 10, "b": 16},
       "latest_finish": {"a": 17, "b": 25}, "latest_finish_viol": {"a": 20, "b": 30},
       "weights": {"a": 1, "b": 2}, "service_level": 0.9, "begin_horizon": 0, "end_horizon": 40,
       "workers": {"3": 2},
       "travel_times": {"d": {"a": {"4": 1}, "b": {"4": 1}},
                        "a": {"d": {"4": 1}, "b": {"1": 0.5, "3": 0.5}},
                        "b": {"d": {"4": 1}, "a": {"2": 1}}}}
      """;

  @TempDir Path folder;

  @Test
  void theFirstPlanIsTheOptimumAndEveryTaskIsServed() throws IOException {
    assertReplay(2.0, 2, Files.writeString(folder.resolve("two.json"), TWO_TASKS), "--workers=3=2");
  }

  @Test
  void aMunichPeakReachesItsReferenceOptimum() throws IOException {
    Path munich = Path.of("../shared/data/munich");
    assumeTrue(Files.exists(munich), "the Munich instances are not in ../shared");
    List<String> rows = Files.readAllLines(munich.resolve("reference.csv"));
    String[] row =
        rows.stream()
            .filter(line -> line.startsWith("90min-20fph-sif_157,0.6,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    double best = Double.parseDouble(row[List.of(rows.get(0).split(",", -1)).indexOf("best")]);
    Path file = munich.resolve("90min-20fph-sif_157.json");

    assertReplay(
        best,
        new ObjectMapper().readTree(file.toFile()).get("tasks").size(),
        file,
        "--strength=0.6");
  }

  @Test
  void aTruncatedFileIsRefusedBeforeAnythingStarts() throws IOException {
    Invocation replay =
        Invocation.of(
            "replay", Files.writeString(folder.resolve("cut.json"), TWO_TASKS.substring(0, 200)));

    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.err()).hasLineCount(1).contains("cut.json");
  }

  private static void assertReplay(double optimum, int tasks, Path file, String workforce)
      throws IOException {
    Invocation replay = Invocation.of("replay", file, workforce, "--time-limit", "2m", "--json");

    assertThat(replay.status()).as(replay.err()).isZero();
    List<JsonNode> lines =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(replay.out()).readAll();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).get("status").asText()).isEqualTo("optimal");
    assertThat(lines.get(0).get("objective").asDouble()).isCloseTo(optimum, within(1e-4));
    assertThat(lines.get(1).get("tasks").asInt()).isEqualTo(tasks);
    assertThat(lines.get(1).get("served").asInt()).isEqualTo(tasks);
    assertThat(lines.get(1).get("assignments").asInt()).isPositive();
  }
}
