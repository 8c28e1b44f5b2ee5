package io.ramplan.stream.topology;

import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Output;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A station in memory, with its jobs: at most one solve and one refit at a time. */
final class LiveStation implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveStation.class);

  private final String code;
  private final BufferedStore store;
  private final Station station;
  private final Surroundings surroundings;
  private final StationGauges gauges;
  private @Nullable RunningJob solve;
  private @Nullable RunningJob refit;

  LiveStation(String code, BufferedStore store, Surroundings surroundings) {
    this.code = code;
    this.store = store;
    this.station = new Station(code, store);
    this.surroundings = surroundings;
    this.gauges = surroundings.metrics().gauges(code, station);
  }

  BufferedStore store() {
    return store;
  }

  /** Whether a job runs, or a change waits for one. */
  boolean isBusy() {
    return solve != null || refit != null || !station.settled();
  }

  List<Output> apply(Event event, Instant now) {
    return station.apply(event, now);
  }

  /** Lets time pass, takes the answers that are in, and starts the jobs that are due. */
  List<Output> advance(Instant now) {
    List<Output> outputs = new ArrayList<>(station.tick(now));
    refit = collect(refit, now, outputs);
    solve = collect(solve, now, outputs);
    if (solve != null && solve.kind() == Job.Kind.REMEDY && station.planDue(now)) {
      solve.cancel();
      solve = null;
    }
    if (solve == null) {
      solve = start(station.nextSolve(now));
    }
    if (refit == null) {
      refit = start(station.nextRefit(now));
    }
    return outputs;
  }

  private @Nullable RunningJob start(Optional<Job> due) {
    return due.map(job -> RunningJob.start(job, surroundings)).orElse(null);
  }

  /** Returns the job if it is still running. */
  private @Nullable RunningJob collect(
      @Nullable RunningJob job, Instant now, List<Output> outputs) {
    Job.Result result = job == null ? null : job.result(now).orElse(null);
    if (job == null || result == null) {
      return job;
    }
    result
        .failure()
        .ifPresent(
            failure -> {
              LOG.error("Station {}: a {} job failed", code, job.kind(), failure);
              surroundings.metrics().failed(job.kind());
            });
    outputs.addAll(station.adopt(result, now));
    gauges.show(station);
    return null;
  }

  /** Nothing is lost with a job: the store still says that the station needs it. */
  @Override
  public void close() {
    if (solve != null) {
      solve.cancel();
    }
    if (refit != null) {
      refit.cancel();
    }
    gauges.remove();
  }
}
