package io.ramplan.stream.topology;

import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import io.ramplan.formats.events.EventType;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** When a station last heard each kind of feed. It is stored, so silence outlasts a takeover. */
final class Feeds {
  private static final Set<EventType> CONTINUOUS =
      EnumSet.of(
          EventType.FLIGHT,
          EventType.GATE,
          EventType.OBSERVATION,
          EventType.CREW,
          EventType.PROGRESS,
          EventType.CLOCK);
  private static final Table<Instant> TABLE =
      new Table<>("feeds", Instant.class, CONTINUOUS.size());

  private final StationStore store;
  private final Map<String, Instant> lastHeard;

  Feeds(StationStore store) {
    this.store = store;
    this.lastHeard = new ConcurrentHashMap<>(store.load(TABLE));
  }

  /** Returns whether this feed is new. The store is written at most once a minute. */
  boolean heard(EventType type, Instant now) {
    if (!CONTINUOUS.contains(type)) {
      return false;
    }
    Instant before = lastHeard.put(type.word(), now);
    if (before == null || before.getEpochSecond() / 60 != now.getEpochSecond() / 60) {
      store.put(TABLE, type.word(), now);
    }
    return before == null;
  }

  /** A live view, for any thread. */
  Map<String, Instant> lastHeard() {
    return Collections.unmodifiableMap(lastHeard);
  }
}
