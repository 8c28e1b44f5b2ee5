package io.ramplan.cli;

import io.ramplan.formats.BadInputException;
import io.ramplan.model.Prices;
import io.ramplan.solver.SolveOptions;
import java.time.Duration;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that let a solve breach windows. */
final class SolveWindows {
  @Option(
      names = "--best-effort",
      description = "Where no plan keeps every window, give the best one that breaches some.")
  private boolean bestEffort;

  @Option(
      names = "--breach-price",
      paramLabel = "P",
      description = "What a breached task costs, times its weight (default: ${DEFAULT-VALUE}).")
  private double breachPrice = Prices.DEFAULT.breach();

  Prices prices() {
    return checked("--breach-price: ", () -> Prices.DEFAULT.withBreach(breachPrice));
  }

  SolveOptions options(Duration timeLimit, int threads) {
    SolveOptions timed =
        checked("--time-limit: ", () -> SolveOptions.defaults().withTimeLimit(timeLimit));
    return checked("--threads: ", () -> timed.withThreads(threads)).withBestEffort(bestEffort);
  }

  /** Turns the library's refusal of a value into bad input at a place. */
  static <T> T checked(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place + e.getMessage());
    }
  }
}
