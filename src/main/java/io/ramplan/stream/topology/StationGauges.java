package io.ramplan.stream.topology;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.travel.TravelHealth;
import io.ramplan.travel.TravelModel;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One station's gauges, for as long as this instance runs it. They read immutable snapshots. */
final class StationGauges {
  private final MeterRegistry registry;
  private final Tags tags;
  private final List<Gauge> gauges = new ArrayList<>();
  private final InstantSource clock;
  private final Map<String, Feeds> heardBy = new ConcurrentHashMap<>();
  private volatile @Nullable StationPlan plan;
  private volatile TravelModel model = TravelModel.prior();
  private volatile Instant confirmed;

  StationGauges(MeterRegistry registry, String code, InstantSource clock) {
    this.registry = registry;
    this.tags = Tags.of("station", code);
    this.clock = clock;
    this.confirmed = clock.instant();
  }

  /** A station has no gauges until it has a plan, so that stray codes do not become labels. */
  void show(Station station, Feeds feeds) {
    plan = station.plan().orElse(null);
    model = station.travelModel();
    if (plan == null) {
      return;
    }
    if (gauges.isEmpty()) {
      register();
    }
    for (String feed : feeds.continuous()) {
      if (heardBy.put(feed, feeds) == null) {
        add(
            "ramplan.feed.age.seconds",
            "Since the station last accepted an event of this kind",
            tags.and("feed", feed),
            () -> secondsSince(Objects.requireNonNull(heardBy.get(feed)).lastHeard(feed)));
      }
    }
  }

  /** A solve that changes nothing publishes nothing, but the plan is then known to be current. */
  void confirmed(Instant now) {
    confirmed = now;
  }

  void remove() {
    gauges.forEach(registry::remove);
  }

  private void register() {
    add(
        "ramplan.tasks.at.risk",
        "Tasks of the plan that miss the service level",
        tags,
        ofPlan(StationGauges::atRisk));
    add(
        "ramplan.tasks.unassigned",
        "Tasks that the roster cannot serve",
        tags,
        ofPlan(each -> each.unassigned().size()));
    add(
        "ramplan.plan.gap",
        "The share of the plan's cost that is not proven necessary",
        tags,
        ofPlan(each -> Objects.requireNonNullElse(each.gap(), Double.NaN)));
    add(
        "ramplan.plan.age.seconds",
        "Since a solve last made or confirmed the plan",
        tags,
        () -> secondsSince(confirmed));
    add(
        "ramplan.travel.model.off",
        "1 while recent trips do not fit the travel model",
        tags,
        () -> model.health().off() ? 1 : 0);
    add("ramplan.travel.model.version", "The travel model in use", tags, () -> model.version());
    for (double level : TravelHealth.LEVELS) {
      Tags atLevel = tags.and("level", String.valueOf(level));
      add(
          "ramplan.travel.coverage",
          "The share of recent trips within the predicted quantile",
          atLevel,
          () -> model.health().coverage(level));
      add(
          "ramplan.travel.pinball.loss.seconds",
          "The mean pinball loss of recent trips",
          atLevel,
          () -> model.health().pinballLoss(level));
    }
  }

  private double secondsSince(Instant then) {
    return Duration.between(then, clock.instant()).toMillis() / 1000.0;
  }

  private void add(String name, String description, Tags labels, Supplier<Number> value) {
    gauges.add(Gauge.builder(name, value).description(description).tags(labels).register(registry));
  }

  private Supplier<Number> ofPlan(ToDoubleFunction<StationPlan> measure) {
    return () -> {
      StationPlan current = plan;
      return current == null ? Double.NaN : measure.applyAsDouble(current);
    };
  }

  private static double atRisk(StationPlan plan) {
    return (double)
        plan.tours().stream()
            .flatMap(tour -> tour.stopsAhead().stream())
            .filter(Stop::atRisk)
            .count();
  }
}
