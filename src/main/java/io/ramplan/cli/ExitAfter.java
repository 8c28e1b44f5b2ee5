package io.ramplan.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that ends a command which would run until it is stopped. */
final class ExitAfter {
  private final long started = System.nanoTime();

  @Option(
      names = "--exit-after",
      paramLabel = "TIME",
      description = "Stop after this long, such as 60s. Without it, run until Ctrl-C.")
  private @Nullable Duration limit;

  boolean hasPassed() {
    return limit != null && System.nanoTime() - started >= limit.toNanos();
  }
}
