package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String LEGS =
      """
      {"depot": {"a": {"1": 0.5, "2": 0.5}, "b": {"2": 1}},
       "a": {"depot": {"1": 1}, "b": {"1": 1}},
       "b": {"depot": {"2": 1}, "a": {"3": 1}}}""";
  private static final String INSTANCE =
      """
      {"tasks": ["a", "b"], "depot": "depot", "skill_levels": [3, 4],
       "formations": {"pair": {"3": 2}}, "modes": {"a": {"pair": 3}, "b": {"pair": 4}},
       "earliest_start": {"a": 12, "b": 14}, "latest_finish": {"a": 16, "b": 21},
       "latest_finish_viol": {"a": 18, "b": 23}, "weights": {"a": 1.0, "b": 2.0},
       "service_level": 0.9, "begin_horizon": 10, "end_horizon": 30, "workers": {"3": 0, "4": 0},
       "travel_times": %s}"""
          .formatted(LEGS);

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void printsOneResultPerStrength() throws IOException {
    assertThat(solve(INSTANCE, "--strength", "0,1", "--json")).isZero();

    // With one pair, b waits for a: 15 + 1 + 4 against 18 at best, at a weight of 2.
    JsonNode scarce = result(0);
    assertThat(scarce.get("instance").asText()).isEqualTo("peak");
    assertThat(scarce.get("workforce")).hasToString("{\"3\":2,\"4\":0}");
    assertThat(scarce.get("status").asText()).isEqualTo("optimal");
    assertThat(scarce.get("objective").asDouble()).isEqualTo(4);
    assertThat(scarce.at("/tours/0/tasks")).hasToString("[\"a\",\"b\"]");
    assertThat(scarce.at("/tours/0/return").asInt()).isEqualTo(22);
    assertThat(result(1).get("objective").asDouble()).isZero();
  }

  @Test
  void savesThePlanAsAPageAndAsCsv() throws IOException {
    Path page = folder.resolve("plan.html");
    Path table = folder.resolve("plan.csv");

    assertThat(
            solve(
                INSTANCE, "--strength", "0", "--html", page.toString(), "--csv", table.toString()))
        .isZero();

    // The pair leaves at 10, and b follows a: there at 16, and done 4 steps later.
    assertThat(Files.readAllLines(table))
        .hasSize(3)
        .endsWith("1,,,3=2,10,22,b,,,,planned,14,21,16,16,20,20,20,1.0000,no,");
    assertThat(Files.readString(page))
        .contains("\"title\":\"peak\"")
        .doesNotContainPattern("(src|href)=\"(?!data:|#)");
  }

  @Test
  void savesNeitherSeveralPlansNorOverItsInput() throws IOException {
    String input = folder.resolve("peak.json").toString();

    assertThat(solve(INSTANCE, "--strength", "0,1", "--html", input + ".html")).isEqualTo(2);
    assertThat(solve(INSTANCE, "--strength", "0", "--csv", input)).isEqualTo(2);

    assertThat(err.toString()).contains("there are 2 cases", "this is the input file");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void readsTimeBinsThatAreUnorderedAndHaveHoles() throws IOException {
    String slow = LEGS.replace("\"b\": {\"1\": 1}", "\"b\": {\"2\": 1}");
    String bins = "{\"0\": %s, \"1\": %s}, \"time_step_to_bin\": {\"19\": 0, \"13\": 1, \"11\": 0}";

    solve(INSTANCE.replace(LEGS, bins.formatted(LEGS, slow)), "--workers", "3=1,4=1", "--json");

    assertThat(result(0).get("objective").asDouble()).as("step 15 is in bin 1").isEqualTo(6);
    assertThat(result(0).get("strength").isNull()).isTrue();
  }

  @Test
  void anInfeasibleCaseIsAnAnswerAndBestEffortPlansIt() throws IOException {
    String tight = INSTANCE.replace("\"b\": 21", "\"b\": 19");

    assertThat(solve(tight, "--workers", "3=2")).isZero();
    assertThat(out.toString()).contains("infeasible", "--best-effort");
    assertThat(solve(tight, "--workers", "3=2", "--best-effort")).isZero();
    assertThat(out.toString()).contains("a (24, 0%, BREACHED)", "Breached tasks: 1");
  }

  @Test
  void readsAFileThatWindowsSaved() throws IOException {
    Path file =
        Files.write(folder.resolve("peak.json"), INSTANCE.getBytes(StandardCharsets.UTF_16));

    assertThat(run("solve", file.toString(), "--strength", "0")).isZero();
    assertThat(out.toString()).contains("optimal", "4.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "2": 0.5           | "2": 0.4         | travel_times[depot][a]: the probabilities sum to 0.9
          "b": {"pair": 4}   | "b": {"trio": 4} | modes[b][trio]: there is no formation trio
          , "a": {"3": 1}    | ''               | travel_times[b][a]: is missing
          "a": 12            | "a": "noon"      | earliest_start[a]: must be a whole number, but is "noon"
          "a": 18            | "a": 15          | hard latest finish 15 of task a is before its latest finish 16
          "b": 23            | "b": 2000000000  | task b is 2000000000, more than 10000 steps
          "pair": {"3": 2}   | "pair": {"7": 2} | formations[pair][7]: level 7 is not among
          ["a", "b"]         | ["a", "a"]       | tasks[1]: a is listed twice
          "a": {"3": 1}}}}   | "a": {"3         | probably truncated
          """)
  void aBadFileExitsTwoWithOneLine(String good, String bad, String message) throws IOException {
    assertThat(solve(INSTANCE.replace(good, bad), "--strength", "0.5", "--json")).isEqualTo(2);

    assertThat(err.toString()).hasLineCount(1).contains("peak.json: ", message);
    assertThat(out.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--strength=1.5, --strength: 1.5 is not from 0 to 1",
    "--workers=9=1, level 9 is not among",
    "--threads=0, --threads: the number of threads is 0",
    "--breach-price=-1, the breach price is -1.0",
    "--json, give --strength or --workers"
  })
  void aBadOptionExitsTwo(String option, String message) throws IOException {
    assertThat(solve(INSTANCE, option)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(message);
  }

  @Test
  void aMissingFileExitsTwo() {
    assertThat(run("solve", "absent.json")).isEqualTo(2);
    assertThat(err.toString()).contains("absent.json: there is no such file");
  }

  private int solve(String instance, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("peak.json"), instance);
    return run(
        Stream.concat(Stream.of("solve", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private JsonNode result(int line) throws IOException {
    return new ObjectMapper().readTree(out.toString().lines().toList().get(line));
  }
}
