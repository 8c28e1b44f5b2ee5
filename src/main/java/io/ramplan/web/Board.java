package io.ramplan.web;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Output;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Every station as the output topics tell it, and the way back for actions. Thread-safe. */
public final class Board {
  private final NavigableMap<String, StationNews> stations = new ConcurrentSkipListMap<>();
  private volatile @Nullable Link link;

  /** Until then the board is served, and says that it is not connected. */
  public void connect(Link connected) {
    link = connected;
  }

  public void accept(Object message) {
    if (message instanceof Output output) {
      stations.computeIfAbsent(output.station(), code -> new StationNews()).accept(output);
    }
  }

  boolean isCurrent() {
    Link present = link;
    return present != null && present.isCurrent();
  }

  /** The codes of the stations that have a plan, in order. */
  List<String> codes() {
    return stations.keySet().stream().filter(code -> station(code).isPresent()).toList();
  }

  Optional<StationNews> station(String code) {
    return Optional.ofNullable(stations.get(code)).filter(StationNews::hasPlan);
  }

  StationNews require(String code) {
    return station(code).orElseThrow(() -> new Refusal(404, "No station " + code + " has a plan."));
  }

  /** Sends the event that an action stands for, and returns it. */
  Event act(String code, Action action, Instant wall) {
    Link present = link;
    if (present == null || !present.isCurrent()) {
      throw new Refusal(503, "The board is not connected to Kafka, so nothing was sent.");
    }
    Event event = require(code).eventFor(action, wall);
    try {
      present.send(event);
    } catch (IllegalStateException e) {
      throw new Refusal(503, "Kafka did not confirm it: " + e.getMessage() + ".");
    }
    return event;
  }
}
