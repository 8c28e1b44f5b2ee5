package io.ramplan.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** Says every few seconds that a long solve is still running. */
final class SolveProgress implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 5_000;

  private final Timer timer = new Timer("ramplan-progress", true);

  SolveProgress(PrintWriter err, String name, Duration limit) {
    TimerTask report =
        new TimerTask() {
          private long seconds;

          @Override
          public void run() {
            seconds += INTERVAL_MILLIS / 1_000;
            err.printf("%s: searching, %d s of at most %d s%n", name, seconds, limit.toSeconds());
          }
        };
    timer.scheduleAtFixedRate(report, INTERVAL_MILLIS, INTERVAL_MILLIS);
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
