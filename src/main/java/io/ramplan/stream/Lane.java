package io.ramplan.stream;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A pool of threads in which a slow job holds up no other: once a job has run for long, a further
 * thread takes its place until it ends.
 */
final class Lane implements Executor, AutoCloseable {
  private static final int MOST_FURTHER_THREADS = 32;

  private final int threads;
  private final Duration slowAfter;
  private final ThreadPoolExecutor pool;
  private final ScheduledExecutorService timer;
  private int slowJobs;

  Lane(String name, int threads, Duration slowAfter) {
    this.threads = threads;
    this.slowAfter = slowAfter;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads + MOST_FURTHER_THREADS,
            1,
            TimeUnit.MILLISECONDS,
            new LinkedBlockingQueue<>(),
            JobThreads.daemons(name));
    timer = Executors.newSingleThreadScheduledExecutor(JobThreads.daemons(name + "-timer"));
  }

  @Override
  public void execute(Runnable job) {
    pool.execute(() -> run(job));
  }

  private void run(Runnable job) {
    AtomicBoolean judged = new AtomicBoolean();
    Runnable replace =
        () -> {
          if (!judged.getAndSet(true)) {
            countSlow(1);
          }
        };
    Future<?> alarm = timer.schedule(replace, slowAfter.toMillis(), TimeUnit.MILLISECONDS);
    try {
      job.run();
    } finally {
      alarm.cancel(false);
      if (judged.getAndSet(true)) {
        countSlow(-1);
      }
    }
  }

  private synchronized void countSlow(int change) {
    slowJobs += change;
    int size = threads + Math.max(0, Math.min(slowJobs, MOST_FURTHER_THREADS));
    // Only a lower maximum retires a thread while jobs are queued.
    pool.setMaximumPoolSize(Math.max(size, pool.getCorePoolSize()));
    pool.setCorePoolSize(size);
    pool.setMaximumPoolSize(size);
  }

  @Override
  public void close() {
    pool.shutdownNow();
    timer.shutdownNow();
  }
}
