package io.ramplan.cli.console;

import io.ramplan.formats.TextTable;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** Says every few seconds that a long search is still running, and the latest news of it. */
public final class SolveProgress implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 5_000;

  private final Timer timer = new Timer("ramplan-progress", true);
  private volatile String news = "searching";

  public SolveProgress(PrintWriter err, String name) {
    TimerTask report =
        new TimerTask() {
          private long seconds;

          @Override
          public void run() {
            seconds += INTERVAL_MILLIS / 1_000;
            err.printf("%s, after %d s: %s%n", TextTable.printable(name), seconds, news);
          }
        };
    timer.scheduleAtFixedRate(report, INTERVAL_MILLIS, INTERVAL_MILLIS);
  }

  public void say(String latest) {
    news = latest;
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
