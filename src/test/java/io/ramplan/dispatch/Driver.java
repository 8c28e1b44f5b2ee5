package io.ramplan.dispatch;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.planning.Planner;
import io.ramplan.dispatch.planning.SolverPlanner;
import io.ramplan.dispatch.state.MemoryStore;
import io.ramplan.dispatch.state.StationStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Drives a station as the stream does, but with every job run at once. */
public final class Driver {
  private static final Instant WALL = Instant.parse("2030-01-01T00:00:00Z");

  private final String id;
  private final StationStore store;
  private final Planner planner;
  private final List<Object> log = new ArrayList<>();
  private Station station;
  private Instant wall = WALL;

  public Driver(String id, StationStore store, Planner planner) {
    this.id = id;
    this.store = store;
    this.planner = planner;
    restart();
  }

  public Driver(String id) {
    this(id, new MemoryStore(), new SolverPlanner());
  }

  /** Forgets all that is not in the store. */
  public void restart() {
    station = new Station(id, store, planner);
  }

  public Station station() {
    return station;
  }

  /** The events and outputs so far, in order. */
  public List<Object> log() {
    return log;
  }

  public StationPlan plan() {
    return station.plan().orElseThrow();
  }

  /** A wall time at which any burst is over. */
  public Instant later() {
    wall = wall.plusSeconds(10);
    return wall;
  }

  /** Applies events, and does not plan. */
  public List<Output> apply(List<? extends Event> events) {
    List<Output> outputs = new ArrayList<>();
    for (Event event : events) {
      List<Output> answer = station.apply(event, wall);
      log.add(event);
      log.addAll(answer);
      outputs.addAll(answer);
    }
    return outputs;
  }

  public List<Output> send(Event... events) {
    return send(List.of(events));
  }

  /** Applies events, and runs whatever falls due. */
  public List<Output> send(List<? extends Event> events) {
    List<Output> outputs = apply(events);
    station.nextRefit(later()).ifPresent(job -> outputs.addAll(run(job)));
    for (Optional<Job> job = station.nextSolve(later());
        job.isPresent();
        job = station.nextSolve(later())) {
      outputs.addAll(run(job.get()));
    }
    return outputs;
  }

  public List<Output> adopt(Job.Result result) {
    List<Output> outputs = station.adopt(result, wall);
    log.addAll(outputs);
    return outputs;
  }

  private List<Output> run(Job job) {
    Job.Result result = job.run(() -> false);
    result
        .failure()
        .ifPresent(
            failure -> {
              throw new AssertionError(failure);
            });
    return adopt(result);
  }

  public static <T> List<T> only(Class<T> type, List<?> outputs) {
    return outputs.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
