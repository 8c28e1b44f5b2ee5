package io.ramplan.stream.topology;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.EventType;
import java.time.Duration;
import java.util.Locale;

/** What the topology counts. Counts are taken before the commit, so an abort leaves them high. */
public final class StationMetrics {
  private static final Duration[] JOB_BUCKETS = {
    Duration.ofMillis(100),
    Duration.ofMillis(300),
    Duration.ofSeconds(1),
    Duration.ofSeconds(3),
    Duration.ofSeconds(10),
    Duration.ofSeconds(30)
  };

  private final MeterRegistry registry;
  private final Counter plans;
  private final Counter failedSteps;

  public StationMetrics(MeterRegistry registry) {
    this.registry = registry;
    plans =
        Counter.builder("ramplan.plans.published")
            .description("Plans published")
            .register(registry);
    failedSteps =
        Counter.builder("ramplan.steps.failed")
            .description("Steps of a station that failed and were undone")
            .register(registry);
  }

  void received(Event event) {
    count(
        "ramplan.events", "Events that reached their station", "type", EventType.of(event).word());
  }

  void refused(Event event, String cause) {
    if (event instanceof TravelObservation) {
      count("ramplan.travel.observations.refused", "Observations refused", "cause", cause);
    }
  }

  void published(Object message) {
    if (message instanceof StationPlan plan) {
      plans.increment();
      count("ramplan.plans.by.status", "Plans published, by status", "status", word(plan.status()));
    } else if (message instanceof Assignment assignment) {
      count("ramplan.assignments.published", "Messages to teams", "kind", word(assignment.kind()));
    } else if (message instanceof Alert alert && alert.state() == Alert.State.RAISED) {
      count("ramplan.alerts.raised", "Alerts raised", "kind", word(alert.kind()));
    } else if (message instanceof DeadLetter letter) {
      count("ramplan.dead.letters", "Records refused", "cause", letter.cause());
    }
  }

  void stepFailed() {
    failedSteps.increment();
  }

  void failed(Job.Kind kind) {
    count("ramplan.jobs.failed", "Solves and refits that failed or overran", "kind", word(kind));
  }

  Timer timer(Job.Kind kind) {
    return Timer.builder("ramplan.job")
        .description("The time of solves and refits")
        .tag("kind", word(kind))
        .serviceLevelObjectives(JOB_BUCKETS)
        .register(registry);
  }

  StationGauges gauges(String code, Station station) {
    return new StationGauges(registry, code, station);
  }

  private void count(String name, String description, String label, String value) {
    Counter.builder(name).description(description).tag(label, value).register(registry).increment();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
