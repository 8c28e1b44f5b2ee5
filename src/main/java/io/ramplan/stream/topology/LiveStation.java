package io.ramplan.stream.topology;

import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.formats.events.EventType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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
  private final Feeds feeds;
  private final StationGauges gauges;
  private @Nullable RunningJob solve;
  private @Nullable RunningJob refit;

  /** When the oldest event was sent that no solve has seen, and that the running one answers. */
  private @Nullable Instant oldestUnseen;

  private @Nullable Instant oldestInSolve;

  LiveStation(String code, BufferedStore store, Surroundings surroundings) {
    this.code = code;
    this.store = store;
    this.station = new Station(code, store);
    this.surroundings = surroundings;
    this.feeds = new Feeds(store);
    this.gauges = surroundings.metrics().gauges(code, feeds, surroundings.clock());
    gauges.show(station);
  }

  BufferedStore store() {
    return store;
  }

  /** Whether it lacks its set-up, or a first clock event, and so can plan nothing. */
  boolean isWaiting(Instant now) {
    return station.now(now).isEmpty();
  }

  /** Whether its code seems to have been a mistake: no set-up ever came, and nothing else since. */
  boolean isAbandoned(Instant now) {
    return !station.isSetUp() && feeds.allSilentSince(now.minus(Limits.WAIT_FOR_A_SET_UP));
  }

  /** Whether a job runs, or a change waits for one. */
  boolean isBusy(Instant now) {
    return solve != null || refit != null || (!station.settled() && !isWaiting(now));
  }

  List<Output> apply(Event event, long sentMillis, Instant now) {
    List<Output> outputs = station.apply(event, now);
    if (feeds.heard(EventType.of(event), now)) {
      gauges.show(station);
    }
    if (oldestUnseen == null && !station.settled() && !isWaiting(now)) {
      boolean credible = sentMillis > 0 && sentMillis < now.toEpochMilli();
      oldestUnseen = credible ? Instant.ofEpochMilli(sentMillis) : now;
    }
    return outputs;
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
      solve = station.nextSolve(now).map(this::start).orElse(null);
    }
    if (refit == null) {
      refit = station.nextRefit(now).map(this::start).orElse(null);
    }
    return outputs;
  }

  private RunningJob start(Job job) {
    LOG.debug("Station {}: a {} job starts", code, job.kind());
    if (job.kind() == Job.Kind.PLAN) {
      oldestInSolve = oldestUnseen;
      oldestUnseen = null;
    }
    return RunningJob.start(job, surroundings);
  }

  /** Returns the job if it is still running. */
  private @Nullable RunningJob collect(
      @Nullable RunningJob job, Instant now, List<Output> outputs) {
    Job.Result result = job == null ? null : job.result(now).orElse(null);
    if (job == null || result == null) {
      return job;
    }
    LOG.debug("Station {}: a {} job has ended", code, job.kind());
    result
        .failure()
        .ifPresent(
            failure -> {
              LOG.error("Station {}: a {} job failed", code, job.kind(), failure);
              surroundings.metrics().failed(job.kind());
            });
    List<Output> news = station.adopt(result, now);
    outputs.addAll(news);
    if (job.kind() == Job.Kind.PLAN) {
      notePlan(news, now);
    }
    gauges.show(station);
    return null;
  }

  private void notePlan(List<Output> news, Instant now) {
    gauges.confirmed(now);
    if (oldestInSolve != null && news.stream().anyMatch(Assignment.class::isInstance)) {
      surroundings.metrics().answered(Duration.between(oldestInSolve, now));
    }
    if (station.settled()) {
      oldestUnseen = null;
    }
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
