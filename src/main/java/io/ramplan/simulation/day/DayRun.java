package io.ramplan.simulation.day;

import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.state.MemoryStore;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.simulation.audit.Audit;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays one scenario under one policy, through the same station code that the service runs. */
public final class DayRun {
  /**
   * What a run measured.
   *
   * @param faults what the audit found; it does not judge a planner that is told of no progress
   * @param auditOverruns the teams that a plan showed as held past a shift or into a break
   * @param failures the causes of the solves and fits that failed
   */
  public record Report(
      Outcome outcome,
      List<String> faults,
      int auditOverruns,
      List<String> failures,
      List<Load> days) {}

  /**
   * The station's load over one day.
   *
   * @param entries of its state at the day's end, observations aside
   */
  public record Load(int replans, double seconds, int entries, int observations) {
    public Load plus(Load other) {
      return new Load(
          replans + other.replans,
          seconds + other.seconds,
          entries + other.entries,
          observations + other.observations);
    }

    public double millisPerReplan() {
      return Math.round(10_000 * seconds / Math.max(1, replans)) / 10.0;
    }
  }

  private final Scenario scenario;
  private final PlanningSettings settings;
  private final @Nullable Instant frozenAt;
  private final World world;
  private final MemoryStore store = new MemoryStore();
  private final Station station;
  private final Audit audit = new Audit();
  private final List<String> failures = new ArrayList<>();
  private final List<Load> days = new ArrayList<>();
  private int replans;
  private long nanos;

  /** Prepares a run, in which the travel model learns nothing from {@code frozenAt} on. */
  public DayRun(
      Scenario scenario,
      Policy policy,
      PlanningSettings.Builder settings,
      @Nullable Instant frozenAt) {
    this.scenario = scenario;
    this.settings = settings.coalesce(Duration.ZERO).assumeProgress(policy == Policy.FIXED).build();
    this.frozenAt = frozenAt;
    this.world = new World(scenario, this.settings, policy != Policy.FIXED);
    this.station = new Station(scenario.station(), store, policy.planner());
  }

  /** Plays to the end, re-planning at most once a step, and tells of each hour that passes. */
  public Report play(Consumer<Instant> onHour) {
    for (Instant now = scenario.start();
        !now.isAfter(scenario.end());
        now = now.plus(settings.step())) {
      for (Event event : world.advanceTo(now)) {
        apply(event, now);
      }
      apply(new ClockTick(scenario.station(), now), now);
      plan(now);
      if (Duration.between(scenario.start(), now).toSeconds() % 3600 == 0) {
        onHour.accept(now);
      }
      if (!now.isBefore(scenario.midnight().plusDays(days.size() + 1L).toInstant())
          && days.size() < scenario.days()) {
        closeDay();
      }
    }
    return new Report(
        world.outcome(settings.step()),
        settings.assumeProgress() ? List.of() : audit.faults(),
        audit.overruns().size(),
        failures,
        days);
  }

  private void apply(Event event, Instant now) {
    try {
      List<Output> outputs = station.apply(event, now);
      audit.read(event);
      deliver(outputs);
    } catch (RefusedEventException e) {
      // A drive to a stand that is not on the map teaches nothing. Any other refusal is a fault.
      if (!(event instanceof TravelObservation)) {
        throw e;
      }
    }
  }

  private void plan(Instant now) {
    if (frozenAt == null || now.isBefore(frozenAt)) {
      station.nextRefit(now).ifPresent(job -> deliver(run(job, now)));
    }
    if (station.planDue(now)) {
      long before = System.nanoTime();
      List<Output> outputs = run(station.nextSolve(now).orElseThrow(), now);
      nanos += System.nanoTime() - before;
      replans++;
      deliver(outputs);
    }
  }

  private List<Output> run(Job job, Instant now) {
    Job.Result result = job.run(() -> false);
    result
        .failure()
        .ifPresent(failure -> failures.add(scenario.station() + " at " + now + ": " + failure));
    return station.adopt(result, now);
  }

  private void deliver(List<Output> outputs) {
    for (Output output : outputs) {
      audit.read(output);
      world.hear(output);
    }
  }

  private void closeDay() {
    int observations = store.size(StationState.OBSERVATIONS);
    days.add(new Load(replans, nanos / 1e9, store.size() - observations, observations));
    replans = 0;
    nanos = 0;
  }
}
