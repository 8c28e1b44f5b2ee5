package io.ramplan.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.ramplan.stream.topology.StationMetrics;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.streams.KafkaStreams.State;
import org.jspecify.annotations.Nullable;

/** The service's health and metrics. It exists before the service, so probes get an answer. */
public final class Monitor {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final StationMetrics metrics = new StationMetrics(registry);
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
  private volatile State state = State.CREATED;

  public Monitor() {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    new JvmGcMetrics().bindTo(registry);
    Gauge.builder("ramplan.ready", () -> isReady() ? 1 : 0)
        .description("1 while events are being turned into plans")
        .register(registry);
  }

  /** False once only a restart can help. */
  public boolean isLive() {
    return failure().isEmpty() && state != State.NOT_RUNNING;
  }

  /** True while events are being turned into plans. */
  public boolean isReady() {
    return isLive() && state == State.RUNNING;
  }

  public String state() {
    return failure().isPresent()
        ? "failed"
        : state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Why the service stopped by itself, if it has. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure.get());
  }

  /** All metrics, as Prometheus text. */
  public String scrape() {
    return registry.scrape();
  }

  public MeterRegistry registry() {
    return registry;
  }

  StationMetrics metrics() {
    return metrics;
  }

  void changed(State next) {
    state = next;
    if (next == State.PENDING_ERROR || next == State.ERROR) {
      failed("Kafka Streams stopped with an error");
    }
  }

  void failed(String cause) {
    failure.compareAndSet(null, cause);
  }
}
