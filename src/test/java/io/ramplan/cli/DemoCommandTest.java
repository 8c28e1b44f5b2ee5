package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoCommandTest {
  @Test
  void itTellsEachCauseAndWhatChangedForWhichTeam() {
    try (Invocation demo = new Invocation("demo", "--port", 0, "--speed", 240)) {
      demo.waitUntil(
          () ->
              demo.out().contains(">>> Traffic on the apron worsens")
                  && demo.out().contains("HUB plan 4,")
                  && demo.out()
                      .lines()
                      .anyMatch(line -> line.matches(".* HUB team \\S+ (changed|cancelled): .+")));

      demo.hangUp();

      assertThat(demo.status()).isZero();
      assertThat(demo.err()).contains("synthetic");
      assertThat(demo.out())
          .contains("min late", "moves from stand", "is cancelled", " assigned: ")
          .doesNotContain("refused");
    }
  }
}
