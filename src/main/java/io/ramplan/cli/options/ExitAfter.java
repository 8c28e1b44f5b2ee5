package io.ramplan.cli.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that ends a command which would run until it is stopped. */
public final class ExitAfter {
  private final long started = System.nanoTime();

  @Option(
      names = "--exit-after",
      paramLabel = "TIME",
      description = "Stop after this long, such as 60s. Without it, run until Ctrl-C.")
  private @Nullable Duration limit;

  public boolean hasPassed() {
    return limit != null && System.nanoTime() - started >= limit.toNanos();
  }
}
