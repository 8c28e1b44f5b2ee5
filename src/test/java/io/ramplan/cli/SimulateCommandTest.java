package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  /**
   * One task of 3 steps from step 12, due at 16. The drive there takes 1 step, or 1 time in 4, 4.
   */
  private static final Path INSTANCE = Released.file("instance.json");

  private static final Path PLAN = Released.file("plan.json");

  @TempDir Path folder;

  @Test
  void playsAPlanSavedByTheFirstRelease() throws IOException {
    JsonNode result = lines(Invocation.of("simulate", INSTANCE, PLAN, "--json")).get(0);

    assertThat(result.get("objective").asDouble()).isZero();
    assertThat(result.get("meanServiceLevel").asDouble()).isEqualTo(1);
    assertThat(result.at("/minServiceLevelInterval/0").asDouble()).isBetween(0.99, 0.995);
  }

  @Test
  void aPlanMadeOnMediansIsLateWhenTheDriveIsSlow() throws IOException {
    Invocation solve = Invocation.of("solve", INSTANCE, "--travel", "median", "--json");
    Path bold = Files.writeString(folder.resolve("median.json"), solve.out());

    JsonNode second =
        lines(Invocation.of("simulate", INSTANCE, PLAN, bold, "--scenarios", 4_000, "--json"))
            .get(1);

    // It leaves at 11. A slow drive ends the task at 18: 3 after its earliest finish and 2 late.
    assertThat(lines(solve).get(0).get("objective").asDouble()).isZero();
    assertThat(second.get("exactObjective").asDouble()).isEqualTo((3 + 4) / 4.0);
    assertThat(second.get("objectiveAboveFirst").asDouble()).isCloseTo(1.75, within(0.15));
    assertThat(second.get("objectiveWithoutPenalties").asDouble()).isCloseTo(0.75, within(0.07));
    assertThat(second.get("minServiceLevel").asDouble()).isCloseTo(0.75, within(0.02));
    assertThat(second.at("/byTask/0/delays").properties())
        .extracting(each -> each.getKey())
        .containsExactly("2");
    assertThat(Invocation.of("simulate", INSTANCE, bold, "--seed", 7).out())
        .contains("0 of 1 tasks were on time in every scenario")
        .isEqualTo(Invocation.of("simulate", INSTANCE, bold, "--seed", 7).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"tasks\":[\"a\"]|\"tasks\":[\"z\"]|there is no task z",
        "\"formation\":\"pair\"|\"formation\":\"trio\"|tours[0][formation]: the instance has no formation trio",
        "\"workforce\":{\"3\":2|\"workforce\":{\"3\":1|tours[0][workers]: 3=2 is more than the workforce 3=1",
        "\"tours\"|\"none\"|holds no plan",
        "{\"instance\"|{} {\"instance\"|the file must hold just one"
      })
  void refusesAPlanThatDoesNotFit(String good, String bad, String message) throws IOException {
    Path plan =
        Files.writeString(folder.resolve("plan.json"), Files.readString(PLAN).replace(good, bad));

    Invocation run = Invocation.of("simulate", INSTANCE, plan);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("plan.json", message);
  }

  static List<JsonNode> lines(Invocation run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    List<JsonNode> lines = new ArrayList<>();
    for (String line : run.out().lines().toList()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    return lines;
  }
}
