package io.ramplan.cli.options;

import io.ramplan.solver.SolveOptions;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The limits of each solve, for a command that runs many. */
public final class SolveLimits {
  @Option(
      names = "--time-limit",
      paramLabel = "DURATION",
      description = "For each of the many solves (default: 5s).")
  private Duration timeLimit = Duration.ofSeconds(5);

  @Option(
      names = "--work-limit",
      paramLabel = "UNITS",
      description =
          "For each solve, in counted work of about a millisecond a unit. Where it ends a solve, every run gives the same result.")
  private long workLimit = Long.MAX_VALUE;

  public SolveOptions options() {
    SolveOptions timed =
        Flags.checked("--time-limit: ", () -> SolveOptions.defaults().withTimeLimit(timeLimit));
    return Flags.checked("--work-limit: ", () -> timed.withWorkLimit(workLimit));
  }
}
