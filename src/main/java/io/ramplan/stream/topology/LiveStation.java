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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A station in memory, with its jobs: at most one of each kind at a time. */
final class LiveStation implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveStation.class);
  private static final List<Job.Kind> ADOPTED_IN_ORDER =
      List.of(Job.Kind.REFIT, Job.Kind.PLAN, Job.Kind.REMEDY);

  private final String code;
  private final BufferedStore store;
  private final Station station;
  private final Surroundings surroundings;
  private final Feeds feeds;
  private final StationGauges gauges;
  private final Map<Job.Kind, RunningJob> jobs = new EnumMap<>(Job.Kind.class);

  /** When the oldest event was sent that no solve has seen, and that the running one answers. */
  private @Nullable Instant oldestUnseen;

  private @Nullable Instant oldestInSolve;

  LiveStation(String code, BufferedStore store, StationGauges gauges, Surroundings surroundings) {
    this.code = code;
    this.store = store;
    this.station = new Station(code, store);
    this.surroundings = surroundings;
    this.feeds = new Feeds(store);
    this.gauges = gauges;
    gauges.show(station, feeds);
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
    return !jobs.isEmpty() || (!station.settled() && !isWaiting(now));
  }

  List<Output> apply(Event event, long sentMillis, Instant now) {
    List<Output> outputs = station.apply(event, now);
    if (feeds.heard(EventType.of(event), now)) {
      gauges.show(station, feeds);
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
    for (Job.Kind kind : ADOPTED_IN_ORDER) {
      RunningJob job = jobs.get(kind);
      if (job != null) {
        job.result(now).ifPresent(result -> outputs.addAll(adopt(kind, result, now)));
      }
    }
    // A remedy's search runs on beside new plans, or steady news would never let one finish.
    if (!jobs.containsKey(station.planDue(now) ? Job.Kind.PLAN : Job.Kind.REMEDY)) {
      station.nextSolve(now).ifPresent(this::start);
    }
    if (!jobs.containsKey(Job.Kind.REFIT)) {
      station.nextRefit(now).ifPresent(this::start);
    }
    return outputs;
  }

  private void start(Job job) {
    LOG.debug("Station {}: a {} job starts", code, job.kind());
    if (job.kind() == Job.Kind.PLAN) {
      oldestInSolve = oldestUnseen;
      oldestUnseen = null;
    }
    jobs.put(job.kind(), RunningJob.start(job, surroundings));
  }

  private List<Output> adopt(Job.Kind kind, Job.Result result, Instant now) {
    jobs.remove(kind);
    LOG.debug("Station {}: a {} job has ended", code, kind);
    result
        .failure()
        .ifPresent(
            failure -> {
              LOG.error("Station {}: a {} job failed", code, kind, failure);
              surroundings.metrics().failed(kind);
            });
    List<Output> news = station.adopt(result, now);
    if (kind == Job.Kind.PLAN) {
      notePlan(news, now);
    }
    gauges.show(station, feeds);
    return news;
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
    jobs.values().forEach(RunningJob::cancel);
  }
}
