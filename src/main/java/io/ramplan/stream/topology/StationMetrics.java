package io.ramplan.stream.topology;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.EventType;
import io.ramplan.solver.Status;
import io.ramplan.travel.Refusal;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the topology counts. Counts are taken before the commit, so an abort leaves them high. They
 * start at zero where their labels are known, as Prometheus sees no rise in a series that is new.
 */
public final class StationMetrics {
  private static final Duration[] BUCKETS =
      LongStream.of(50, 100, 250, 500, 1_000, 1_500, 2_000, 3_000, 5_000, 10_000, 30_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Counter plans;
  private final Counter failedSteps;
  private final Counter registryFailures;
  private final Timer latency;
  private final Map<Job.Kind, Timer> jobs = new EnumMap<>(Job.Kind.class);
  private final Counters events;
  private final Counters statuses;
  private final Counters assignments;
  private final Counters alerts;
  private final Counters deadLetters;
  private final Counters refusedObservations;
  private final Counters failedJobs;

  /** Counters that differ in the value of one label. */
  private final class Counters {
    private final Map<String, Counter> byValue = new ConcurrentHashMap<>();
    private final Function<String, Counter> create;

    Counters(String name, String description, String label, Stream<String> known) {
      create =
          value ->
              Counter.builder(name).description(description).tag(label, value).register(registry);
      known.forEach(value -> byValue.put(value, create.apply(value)));
    }

    void count(String value) {
      byValue.computeIfAbsent(value, create).increment();
    }
  }

  public StationMetrics(MeterRegistry registry) {
    this.registry = registry;
    plans = counter("ramplan.plans.published", "Plans published");
    failedSteps = counter("ramplan.steps.failed", "Steps of a station that failed and were undone");
    registryFailures = counter("ramplan.registry.failures", "Calls to the registry that failed");
    latency =
        timer("ramplan.event.to.assignment", "From an event to the assignments that answer it")
            .register(registry);
    for (Job.Kind kind : Job.Kind.values()) {
      jobs.put(
          kind,
          timer("ramplan.job", "The time of solves and refits")
              .tag("kind", word(kind))
              .register(registry));
    }
    events =
        new Counters(
            "ramplan.events",
            "Events that reached their station",
            "type",
            words(EventType.inputs().toArray(EventType[]::new)));
    statuses =
        new Counters(
            "ramplan.plans.by.status",
            "Plans published, by status",
            "status",
            words(Status.OPTIMAL, Status.FEASIBLE, Status.BEST_EFFORT));
    assignments =
        new Counters(
            "ramplan.assignments.published",
            "Messages to teams",
            "kind",
            words(Assignment.Kind.values()));
    alerts =
        new Counters("ramplan.alerts.raised", "Alerts raised", "kind", words(Alert.Kind.values()));
    deadLetters =
        new Counters(
            "ramplan.dead.letters",
            "Records refused",
            "cause",
            Stream.of("invalid", "limit", "internal-error"));
    refusedObservations =
        new Counters(
            "ramplan.travel.observations.refused",
            "Observations refused",
            "cause",
            Arrays.stream(Refusal.values()).map(Refusal::label));
    failedJobs =
        new Counters(
            "ramplan.jobs.failed",
            "Solves and refits that failed or overran",
            "kind",
            words(Job.Kind.values()));
  }

  public void registryFailed() {
    registryFailures.increment();
  }

  void received(Event event) {
    events.count(EventType.of(event).word());
  }

  void refused(Event event, String cause) {
    if (event instanceof TravelObservation) {
      refusedObservations.count(cause);
    }
  }

  void published(@Nullable Object message) {
    if (message instanceof StationPlan plan) {
      plans.increment();
      statuses.count(word(plan.status()));
    } else if (message instanceof Assignment assignment) {
      assignments.count(word(assignment.kind()));
    } else if (message instanceof Alert alert && alert.state() == Alert.State.RAISED) {
      alerts.count(word(alert.kind()));
    } else if (message instanceof DeadLetter letter) {
      deadLetters.count(letter.cause());
    }
  }

  void answered(Duration sinceTheEvent) {
    latency.record(sinceTheEvent);
  }

  void stepFailed() {
    failedSteps.increment();
  }

  void failed(Job.Kind kind) {
    failedJobs.count(word(kind));
  }

  Timer timer(Job.Kind kind) {
    return Objects.requireNonNull(jobs.get(kind));
  }

  StationGauges gauges(String code, InstantSource clock) {
    return new StationGauges(registry, code, clock);
  }

  private Counter counter(String name, String description) {
    return Counter.builder(name).description(description).register(registry);
  }

  private static Timer.Builder timer(String name, String description) {
    return Timer.builder(name).description(description).serviceLevelObjectives(BUCKETS);
  }

  private static Stream<String> words(Enum<?>... constants) {
    return Arrays.stream(constants).map(StationMetrics::word);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
