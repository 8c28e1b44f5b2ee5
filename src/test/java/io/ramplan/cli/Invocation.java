package io.ramplan.cli;

import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One command line on a thread of its own. Closing it stops the command. */
final class Invocation implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final PrintWriter pipe = new PrintWriter(out, true);
  private final Thread thread;
  private volatile int status = -1;

  Invocation(Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    thread = new Thread(() -> status = Main.run(pipe, new PrintWriter(err, true), words));
    thread.start();
  }

  /** Runs a command to its end. */
  static Invocation of(Object... args) {
    Invocation invocation = new Invocation(args);
    invocation.waitForEnd();
    return invocation;
  }

  int status() {
    return status;
  }

  String out() {
    return out.toString();
  }

  String err() {
    return err.toString();
  }

  void waitUntil(Callable<Boolean> condition) {
    await()
        .atMost(PATIENCE)
        .until(
            () -> {
              boolean alive = thread.isAlive();
              boolean holds = condition.call();
              if (!holds && !alive) {
                throw new AssertionError("the command ended: " + out() + err());
              }
              return holds;
            });
  }

  /** Waits for a match on standard error, and returns its first group. */
  String reported(String pattern) {
    waitUntil(() -> Pattern.compile(pattern).matcher(err()).find());
    Matcher match = Pattern.compile(pattern).matcher(err());
    return match.results().findFirst().orElseThrow().group(1);
  }

  /** Stops reading its output, as {@code head} does, and waits for it to notice. */
  void hangUp() {
    hangUp(() -> {});
  }

  /** For a command that writes, and so notices, only when something happens. */
  void hangUp(Runnable something) {
    pipe.close();
    something.run();
    waitForEnd();
  }

  private void waitForEnd() {
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10)).until(() -> !thread.isAlive());
  }

  @Override
  public void close() {
    thread.interrupt();
    waitForEnd();
  }
}
