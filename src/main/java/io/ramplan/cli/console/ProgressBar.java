package io.ramplan.cli.console;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;

/** Shows how far a job is, once it has proved slow: in place on a terminal, else line by line. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final boolean IN_PLACE = onTerminal();
  private static final long FIRST_AFTER = Duration.ofSeconds(2).toNanos();
  private static final long EVERY = Duration.ofMillis(IN_PLACE ? 100 : 2_000).toNanos();

  private final PrintWriter err;
  private final LongSupplier nanos;
  private boolean begun;
  private long due;
  private int shownLength;

  public ProgressBar(PrintWriter err) {
    this(err, System::nanoTime);
  }

  public ProgressBar(PrintWriter err, LongSupplier nanos) {
    this.err = err;
    this.nanos = nanos;
  }

  /** From Java 22, there may be a console even when the output goes to a file. */
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return Objects.nonNull(console)
          && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  public void show(String job, double share) {
    long now = nanos.getAsLong();
    due = begun ? due : now + FIRST_AFTER;
    begun = true;
    if (now - due < 0) {
      return;
    }
    due = now + EVERY;
    String line = line(job, share);
    close();
    if (IN_PLACE) {
      err.print(line);
      shownLength = line.length();
    } else {
      err.println(line);
    }
    err.flush();
  }

  private static String line(String job, double share) {
    int percent = (int) (100 * Math.max(0, Math.min(1, share)));
    int filled = WIDTH * percent / 100;
    return "[%s%s] %3s%% %s"
        .formatted("#".repeat(filled), ".".repeat(WIDTH - filled), percent, Narration.plain(job));
  }

  /** Prints a line that the bar will not overwrite. */
  public void println(String message) {
    close();
    err.println(Narration.plain(message));
  }

  /** Wipes the bar. It may be shown again. */
  @Override
  public void close() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }
}
