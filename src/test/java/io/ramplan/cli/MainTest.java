package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void misuseExitsTwoWithOneLine() {
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), "--hepl")).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).hasLineCount(1).contains("--hepl", "Did you mean --help?");
  }

  @Test
  void noArgumentsShowTheCommands() {
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err))).isZero();
    assertThat(out.toString()).contains("Usage: ramplan", "Commands:");
  }
}
