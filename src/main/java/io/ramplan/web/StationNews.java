package io.ramplan.web;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One station's latest plan, open alerts and last messages to teams. Thread-safe. */
final class StationNews {
  private static final int KEPT = 100;

  private final Map<String, Alert> alerts = new LinkedHashMap<>();
  private final Map<String, View.Change> changes = new LinkedHashMap<>();

  /** By task or worker. A second action must beat a first that no plan has taken in yet. */
  private final Map<String, Instant> lastActions = new LinkedHashMap<>();

  private @Nullable StationPlan plan;
  private @Nullable String view;

  synchronized void accept(Output message) {
    if (message instanceof StationPlan published) {
      plan = published;
    } else if (message instanceof Assignment told) {
      keep(changes, told.team() + "/" + told.revision(), View.Change.of(told));
    } else if (message instanceof Alert alert) {
      alerts.compute(
          alert.key(), (key, old) -> alert.state() == Alert.State.CLEARED ? null : alert);
    }
    view = null;
  }

  synchronized boolean hasPlan() {
    return plan != null;
  }

  synchronized StationPlan plan() {
    return Objects.requireNonNull(plan);
  }

  /** The {@link View} as JSON, written once however many browsers ask. */
  synchronized String view() {
    if (view == null) {
      view =
          Json.write(
              View.live(plan(), List.copyOf(alerts.values()), List.copyOf(changes.values())));
    }
    return view;
  }

  synchronized Event eventFor(Action action, Instant wall) {
    Instant last = lastActions.getOrDefault(action.subject(), Instant.EPOCH);
    Event event = new ActionEvents(plan(), wall, last).of(action);
    keep(lastActions, action.subject(), event.at());
    return event;
  }

  private static <T> void keep(Map<String, T> latest, String key, T value) {
    latest.remove(key);
    latest.put(key, value);
    if (latest.size() > KEPT) {
      latest.remove(latest.keySet().iterator().next());
    }
  }
}
