package io.ramplan.stream.topology;

import io.ramplan.dispatch.Job;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A solve or a refit on another thread, which the stream thread looks in on. */
final class RunningJob {
  /** How far past its time limit a job may run, on a busy machine, before it is given up. */
  static final Duration GRACE = Duration.ofSeconds(10);

  private final Job job;
  private volatile boolean cancelled;
  private volatile @Nullable Instant started;
  private volatile Job.@Nullable Result result;

  private RunningJob(Job job) {
    this.job = job;
  }

  static RunningJob start(Job job, Surroundings surroundings) {
    RunningJob running = new RunningJob(job);
    surroundings.executors().apply(job.kind()).execute(() -> running.run(surroundings));
    return running;
  }

  private void run(Surroundings surroundings) {
    if (cancelled) {
      return;
    }
    started = surroundings.clock().instant();
    result = surroundings.metrics().timer(job.kind()).record(() -> job.run(() -> cancelled));
  }

  /**
   * Empty while it waits or runs. An overrun is a failure, so the station still gets its answer.
   */
  Optional<Job.Result> result(Instant now) {
    Job.Result done = result;
    Instant since = started;
    if (done == null && since != null && now.isAfter(since.plus(job.timeLimit()).plus(GRACE))) {
      cancel();
      return Optional.of(
          job.failed(
              new TimeoutException("no answer " + GRACE.toSeconds() + " s after the time limit")));
    }
    return Optional.ofNullable(done);
  }

  void cancel() {
    cancelled = true;
  }
}
