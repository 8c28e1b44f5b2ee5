package io.ramplan.solver.search;

import io.ramplan.solver.problem.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The further threads of a search. Closing stops them, and rethrows the failure of any. */
final class Helpers implements AutoCloseable {
  private final List<Thread> threads = new ArrayList<>();
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;

  /** Starts the job on each thread, with a budget and a seed of its own. */
  Helpers(int count, Budget budget, ObjLongConsumer<Budget> job) {
    for (int k = 1; k <= count; k++) {
      long seed = k;
      Thread thread =
          new Thread(() -> run(job, budget.until(() -> stopped), seed), "ramplan-search-" + k);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((source, problem) -> failure = problem);
      threads.add(thread);
      thread.start();
    }
  }

  private static void run(ObjLongConsumer<Budget> job, Budget budget, long seed) {
    try {
      job.accept(budget, seed);
    } catch (Budget.Exhausted stoppedOrOutOfBudget) {
      // The main thread meets the same limit, and reports what was found.
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  @Override
  public void close() {
    stopped = true;
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure != null) {
      throw new IllegalStateException("a search thread failed: " + failure, failure);
    }
  }
}
