package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Alert.Kind;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.planning.NamedPlan;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.FlightFacts;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.Worker;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The alerts that follow from a plan and its horizon. */
record PlanAlerts(StationState state, Horizon horizon) {
  List<Output> review(NamedPlan plan, List<PlannedTour> tours, @Nullable String failure) {
    Alerts alerts = new Alerts(state, horizon.now());
    List<Output> outputs = new ArrayList<>();
    outputs.addAll(alerts.keepOnly(Kind.TASK_AT_RISK, atRisk(tours)));
    outputs.addAll(
        alerts.keepOnly(
            Kind.TASK_UNSERVABLE,
            each(
                plan.unassigned(),
                demand ->
                    demand.flight()
                        + " cannot be served: the roster has no team with the size and skills for it")));
    outputs.addAll(alerts.keepOnly(Kind.PIN_REFUSED, liftRefusedPins(plan)));
    outputs.addAll(
        alerts.keepOnly(Kind.UNKNOWN_STAND, each(horizon.demands().keySet(), this::unknownStand)));
    outputs.addAll(
        alerts.keepOnly(
            Kind.UNKNOWN_AIRCRAFT, each(horizon.demands().keySet(), this::unknownAircraft)));
    outputs.addAll(alerts.keepOnly(Kind.UNKNOWN_LEVEL, unknownLevels()));
    outputs.addAll(
        alerts.keepOnly(
            Kind.SOLVER_FAILED,
            failure == null
                ? Map.of()
                : Map.of(
                    state.id(),
                    "The previous plan was repaired instead of a new one being solved: "
                        + failure)));
    outputs.addAll(
        alerts.keepOnly(
            Kind.HORIZON_FULL,
            horizon.overflow() == 0
                ? Map.of()
                : Map.of(
                    state.id(),
                    "Only %d open tasks are planned at a time, and %d more wait"
                        .formatted(horizon.demands().size(), horizon.overflow()))));
    return outputs;
  }

  private Map<String, String> atRisk(List<PlannedTour> tours) {
    Map<String, String> messages = new LinkedHashMap<>();
    tours.stream()
        .flatMap(tour -> tour.stops().stream())
        .filter(stop -> stop.atRisk() && stop.state() != Stop.State.DONE)
        .forEach(
            stop ->
                messages.put(
                    stop.task(),
                    "%s is due at %s and expected at %s (%d%% on time): %s"
                        .formatted(
                            stop.flight(),
                            clock(stop.latestFinish()),
                            clock(stop.finish()),
                            Math.round(100 * stop.onTimeProbability()),
                            cause(stop))));
    // Until a team is told, the next plan may put the task at risk again: that is the same alert.
    tours.stream()
        .filter(tour -> tour.team() == null)
        .flatMap(tour -> tour.stops().stream())
        .flatMap(
            stop -> Stream.ofNullable(state.alerts().get(Kind.TASK_AT_RISK + "/" + stop.task())))
        .forEach(old -> messages.put(old.subject(), old.message()));
    return messages;
  }

  private String cause(Stop stop) {
    if (state.closure().closed(horizon.now())) {
      return state.closure().words(horizon.now());
    }
    if (stop.state() == Stop.State.BEGUN) {
      return "its work began late or is taking longer";
    }
    Instance instance = horizon.instance();
    Task task = instance.task(stop.task());
    Cause news = state.causes().get(Cause.task(stop.task()));
    String since = news == null ? "" : news.words() + ", and ";
    if (task.earliestFinish() > task.latestFinish()) {
      return since + "its window is shorter than the fastest team's work";
    }
    Mode fastest = Collections.min(task.modes(), Comparator.comparingInt(Mode::duration));
    Tour alone =
        new Tour(
            fastest.formation(),
            fastest.formation().workers(),
            horizon.timelyLeave(task),
            List.of(task.id()));
    if (TourEvaluation.of(instance, alone).visits().get(0).breached()) {
      return since + "even a team that left now could not be sure to make it";
    }
    String pin = instance.pins().get(task.id());
    return since
        + (pin == null
            ? "too few workers with the skills are free"
            : "team " + pin + ", which it is pinned to, is not free in time");
  }

  /** A refused pin is lifted. Its alert stands until the task is begun, gone or pinned anew. */
  private Map<String, String> liftRefusedPins(NamedPlan plan) {
    Map<String, String> messages = new LinkedHashMap<>();
    Map<String, String> refused = new LinkedHashMap<>(horizon.refusedPins());
    plan.brokenPins().forEach(task -> refused.put(task, "the team's people are not free for it"));
    for (Alert old : state.alerts().values()) {
      if (old.kind() == Kind.PIN_REFUSED
          && horizon.demands().containsKey(old.subject())
          && !horizon.instance().pins().containsKey(old.subject())) {
        messages.put(old.subject(), old.message());
      }
    }
    refused.forEach(
        (task, reason) -> {
          Flight flight = Objects.requireNonNull(state.flights().get(task));
          Stamped<String> pin = Objects.requireNonNull(flight.pin());
          String message =
              "The pin of %s to team %s is refused: %s"
                  .formatted(flight.leg().label(), pin.value(), reason);
          // Just after the pin, so that a repeat of it loses. Each refusal is news, whatever
          // stands.
          state.flights().put(flight.withPin(new Stamped<>(null, pin.at().plusNanos(1_000_000))));
          state.alerts().remove(Kind.PIN_REFUSED + "/" + task);
          messages.put(task, message);
        });
    return messages;
  }

  private @Nullable String unknownStand(Demand demand) {
    if (demand.stand() != null && horizon.setup().knows(demand.stand())) {
      return null;
    }
    return demand.flight()
        + (demand.stand() == null
            ? " has no stand yet"
            : " is at stand " + demand.stand() + ", which the set-up does not know")
        + ", so it is planned with the longest drives";
  }

  private @Nullable String unknownAircraft(Demand demand) {
    FlightFacts facts = Objects.requireNonNull(state.flights().get(demand.id())).facts();
    String type = Stamped.valueOf(facts.aircraftType());
    if (horizon.setup().ruleListing(type) != null || facts.modes() != null) {
      return null;
    }
    return demand.flight()
        + (type == null
            ? " has no aircraft type"
            : " has the aircraft type " + type + ", which no rule lists")
        + ", so it is handled as "
        + horizon.setup().ruleFor(type).name();
  }

  private Map<String, String> unknownLevels() {
    Map<String, String> messages = new LinkedHashMap<>();
    for (Worker worker : state.workers().values()) {
      String level = Stamped.valueOf(worker.level());
      if (horizon.setup().levelIndex(level) < 0) {
        messages.put(
            worker.id(),
            "%s has %s, but the station's levels are %s, and so gets no work"
                .formatted(
                    worker.id(),
                    level == null ? "no level" : "the level " + level,
                    horizon.setup().profile().levels()));
      }
    }
    return messages;
  }

  private Map<String, String> each(
      Collection<String> tasks, Function<Demand, @Nullable String> message) {
    Map<String, String> messages = new LinkedHashMap<>();
    tasks.forEach(
        task ->
            Optional.ofNullable(message.apply(horizon.demand(task)))
                .ifPresent(words -> messages.put(task, words)));
    return messages;
  }

  private String clock(Instant time) {
    return horizon.setup().clockTime(time);
  }
}
