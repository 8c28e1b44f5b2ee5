package io.ramplan.stream;

import io.ramplan.dispatch.Job;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * A pool for each kind of job, so that no plan waits for a refit or a remedy. The queues are short,
 * as a station has at most one job of a kind.
 */
final class JobThreads implements Function<Job.Kind, Executor>, AutoCloseable {
  /** Twice the standard time limit of a solve. */
  private static final Duration SLOW = Duration.ofSeconds(2);

  private final Map<Job.Kind, Lane> pools = new EnumMap<>(Job.Kind.class);

  JobThreads(int solvers) {
    for (Job.Kind kind : Job.Kind.values()) {
      int threads = kind == Job.Kind.PLAN ? solvers : Math.max(1, solvers / 4);
      pools.put(kind, new Lane(kind.name(), threads, SLOW));
    }
  }

  static ThreadFactory daemons(String name) {
    AtomicInteger count = new AtomicInteger();
    return work -> {
      Thread thread = new Thread(work, "ramplan-" + name + "-" + count.incrementAndGet());
      thread.setDaemon(true);
      return thread;
    };
  }

  @Override
  public Executor apply(Job.Kind kind) {
    return Objects.requireNonNull(pools.get(kind));
  }

  @Override
  public void close() {
    pools.values().forEach(Lane::close);
  }
}
