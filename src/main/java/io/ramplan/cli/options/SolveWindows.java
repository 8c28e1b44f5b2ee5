package io.ramplan.cli.options;

import io.ramplan.model.Prices;
import io.ramplan.solver.SolveOptions;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The options that let a solve breach windows. */
public final class SolveWindows {
  @Option(
      names = "--best-effort",
      description = "Where no plan keeps every window, give the best one that breaches some.")
  private boolean bestEffort;

  @Option(
      names = "--breach-price",
      paramLabel = "P",
      description = "What a breached task costs, times its weight (default: ${DEFAULT-VALUE}).")
  private double breachPrice = Prices.DEFAULT.breach();

  public Prices prices() {
    return Flags.checked("--breach-price: ", () -> Prices.DEFAULT.withBreach(breachPrice));
  }

  public SolveOptions options(Duration timeLimit, int threads) {
    SolveOptions timed =
        Flags.checked("--time-limit: ", () -> SolveOptions.defaults().withTimeLimit(timeLimit));
    return Flags.checked("--threads: ", () -> timed.withThreads(threads))
        .withBestEffort(bestEffort);
  }
}
