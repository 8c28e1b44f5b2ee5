package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishCommandTest {
  private static final String TICK =
      "{\"type\":\"clock\",\"station\":\"ZÜR\",\"at\":\"2026-05-04T06:00:00Z\"}";
  @TempDir Path folder;

  @Test
  void aDryRunPrintsWhatCanBePublishedAgain() throws IOException {
    Invocation first =
        Invocation.of("publish", "docs/example.jsonl", "--station", "XYZ", "--dry-run");

    assertThat(first.err()).contains("Dry run of 12 events. Nothing was sent");
    assertThat(first.out().lines())
        .hasSize(12)
        .allMatch(line -> line.contains("\"station\":\"XYZ\""));
    assertThat(dryRun(first.out()).out()).isEqualTo(first.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
    String typed =
        "\uFEFF\r\n[{\"type\": \"Clock\", \"station\": \" ZÜR\",\r\n \"at\": \"2026-05-04 08:00+02:00\",}]\r\n";

    assertThat(dryRun(typed, Charset.forName(encoding)).out().strip()).isEqualTo(TICK);
  }

  @Test
  void aCodePageIsNotGuessed() throws IOException {
    assertThat(dryRun(TICK, StandardCharsets.ISO_8859_1).err()).contains("save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"type":"clock","station":"A","at":"2026-05-04T06:00"}  | line 2: at: "2026-05-04T06:00" is not a time with its offset
      {"type":"clock","station":"A"}                          | line 2: at: missing
      {"type":"clock","station":"A","time":1}                 | line 2: time: not a field of ClockTick, which has station, at
      {"type":"plan"}                                         | line 2: type: "plan" is not one of setup, clock
      {"type":"clock","station":"A"                           | line 2: not valid JSON
      {"type":"progress","station":"A","at":"2026-05-04T06:00Z","team":"T1","kind":"gone"} | line 2: kind: "gone" is not one of
      {"type":"progress","station":"A","at":"2026-05-04T06:00Z","team":"T1","kind":"started"} | line 2: the task that team T1 reports on is missing
      {"type":"setup","station":"A","at":"2026-05-04T06:00Z","version":1,"profile":{"zone":"Mars","depot":"d"}} | line 2: profile.zone: "Mars" is not a time zone
      """)
  void oneBadLineIsNamedAndNothingIsSent(String line, String message) throws IOException {
    Invocation publish = dryRun(TICK + "\n" + line);

    assertThat(publish.status()).isEqualTo(2);
    assertThat(publish.out()).isEmpty();
    assertThat(publish.err().lines().filter(told -> !told.contains("% checking")))
        .singleElement()
        .asString()
        .contains("events.jsonl, " + message, "Nothing was sent");
  }

  @Test
  void allFaultsAreCountedAndTheFirstShown() throws IOException {
    assertThat(dryRun("{}\n".repeat(50)).err().replaceAll(".*% checking.*\\R", ""))
        .hasLineCount(21)
        .contains("line 20: type: missing", "50 faults");
  }

  @Test
  void aMissingFileIsBadInput() {
    Invocation publish = Invocation.of("publish", folder.resolve("none.jsonl"), "--dry-run");

    assertThat(publish.status()).isEqualTo(2);
    assertThat(publish.err()).contains("none.jsonl: no such file");
  }

  private Invocation dryRun(String text) throws IOException {
    return dryRun(text, StandardCharsets.UTF_8);
  }

  private Invocation dryRun(String text, Charset charset) throws IOException {
    return Invocation.of(
        "publish", Files.writeString(folder.resolve("events.jsonl"), text, charset), "--dry-run");
  }
}
