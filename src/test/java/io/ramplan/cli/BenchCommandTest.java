package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void comparesContendersOnThePeaksThatItWrote() {
    assertThat(run("bench", "--write", folder.toString())).isZero();
    String peak = folder.resolve("synthetic-60min-10fph-1.json").toString();

    assertThat(run("bench", peak, "--contenders", "ramplan,baseline", "--time-limit", "2m"))
        .isZero();

    assertThat(out.toString())
        .containsPattern("all +baseline +\\d+ +\\d+ +100.00%")
        .contains("time on the 9 cases that both decide", "mean seconds saved");
    assertThat(err.toString()).contains("[1/1] synthetic-60min-10fph-1");
  }

  @Test
  void refusesAContenderThatDoesNotFit() {
    assertThat(run("bench", "--contenders", "gurobi")).isEqualTo(2);
    assertThat(run("bench", "--contenders", "annealing")).isEqualTo(2);

    assertThat(err.toString()).contains("gurobi is not one of", "only with --best-effort");
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
