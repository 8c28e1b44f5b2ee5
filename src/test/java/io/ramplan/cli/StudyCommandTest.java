package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.bench.SyntheticPeaks;
import io.ramplan.formats.instance.InstanceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void resumesAfterACrashWithTheSameResult() throws IOException {
    Invocation whole = study(100);
    Path journal = folder.resolve("journal.jsonl");
    List<String> lines = Files.readAllLines(journal);
    Files.writeString(
        journal, String.join("\n", lines.subList(0, 3)) + "\n" + lines.get(3).substring(0, 50));

    Invocation resumed = study(100);

    assertThat(whole.out()).contains("3 cases", "| gamma 0.7", "EVPI rests on the first 2");
    assertThat(resumed.out())
        .isEqualTo(whole.out())
        .isEqualTo(Files.readString(folder.resolve("tables.md")));
    assertThat(Files.readAllLines(journal)).isEqualTo(lines);
    assertThat(folder.resolve("service-levels.svg"))
        .content()
        .contains("<polyline")
        .doesNotContain("NaN");
    assertThat(folder.resolve("delays.svg")).content().contains("gamma 0.9").doesNotContain("NaN");
  }

  @Test
  void leavesAJournalWithOtherSettingsAlone() throws IOException {
    study(100);
    String before = Files.readString(folder.resolve("journal.jsonl"));

    Invocation other = study(101);

    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("was begun with {\"scenarios\":100");
    assertThat(folder.resolve("journal.jsonl")).hasContent(before);
  }

  @Test
  void reportsFromAJournalOfFormatOneWithoutSolvingAgain() throws IOException {
    Path journal =
        Files.copy(Released.file("study-journal-1.jsonl"), folder.resolve("journal.jsonl"));

    Invocation run = Invocation.of("study", Released.file("instance.json"), "--out", folder);

    assertThat(journal).hasSameBinaryContentAs(Released.file("study-journal-1.jsonl"));
    // The mean planner leaves a step too late for the slow drive, so VSS is its whole objective.
    assertThat(run.out().replaceAll(" +", " "))
        .contains("| median | 1 | 1 | 0 | 0 | 1 | 0 |", "| worst | 1 | 1 | 0 | 1 | 1 | 1 |")
        .containsPattern(
            "(?s)\\| mean \\| 0.00 \\| (0.\\d\\d) .*\\| gamma 1 \\| 0.00 [^\n]*\\| \\1 \\| 0.00 \\|");
  }

  @Test
  void runsACaseAgainWhenItsFileHasChanged() throws IOException {
    Files.copy(Released.file("study-journal-1.jsonl"), folder.resolve("journal.jsonl"));
    String nobody =
        Files.readString(Released.file("instance.json"))
            .replace("\"workers\": {\"3\": 2", "\"workers\": {\"3\": 1");

    Invocation run =
        Invocation.of(
            "study", Files.writeString(folder.resolve("instance.json"), nobody), "--out", folder);

    assertThat(run.out()).contains("No case has a plan from every planner");
  }

  private Invocation study(int scenarios) {
    Path peak = InstanceWriter.write(SyntheticPeaks.of(60, 10, 1), folder);
    return Invocation.of(
        "study",
        peak,
        "--strength",
        "0.1,0.7,0.9",
        "--scenarios",
        scenarios,
        "--work-limit",
        100,
        "--time-limit",
        "3m",
        "--jobs",
        1,
        "--out",
        folder);
  }
}
