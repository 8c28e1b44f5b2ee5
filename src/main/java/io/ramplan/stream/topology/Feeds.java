package io.ramplan.stream.topology;

import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import io.ramplan.formats.events.EventType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a station last heard each kind of feed. It is stored, so silence outlasts a takeover. */
final class Feeds {
  private static final Set<String> CONTINUOUS =
      Stream.of(
              EventType.FLIGHT,
              EventType.GATE,
              EventType.OBSERVATION,
              EventType.CREW,
              EventType.PROGRESS,
              EventType.CLOCK)
          .map(EventType::word)
          .collect(Collectors.toUnmodifiableSet());
  private static final Table<Instant> TABLE =
      new Table<>("feeds", Instant.class, EventType.inputs().size());

  private final StationStore store;
  private final Map<String, Instant> lastHeard;

  Feeds(StationStore store) {
    this.store = store;
    this.lastHeard = new ConcurrentHashMap<>(store.load(TABLE));
  }

  /** Returns whether this feed is new. The store is written at most once a minute. */
  boolean heard(EventType type, Instant now) {
    Instant before = lastHeard.put(type.word(), now);
    if (before == null || before.getEpochSecond() / 60 != now.getEpochSecond() / 60) {
      store.put(TABLE, type.word(), now);
    }
    return before == null;
  }

  /** The feeds that were ever heard, and whose silence means something. */
  List<String> continuous() {
    return lastHeard.keySet().stream().filter(CONTINUOUS::contains).toList();
  }

  /** For any thread. */
  Instant lastHeard(String feed) {
    return Objects.requireNonNull(lastHeard.get(feed));
  }

  boolean allSilentSince(Instant time) {
    return lastHeard.values().stream().allMatch(time::isAfter);
  }
}
