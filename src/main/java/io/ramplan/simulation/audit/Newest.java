package io.ramplan.simulation.audit;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values by subject and field, of which the one with the newest source time stands. */
final class Newest {
  private record Entry(Instant at, Object value) {}

  private final Map<String, Map<String, Entry>> subjects = new HashMap<>();

  void offer(String subject, String field, @Nullable Object value, Instant at) {
    if (value != null) {
      subjects
          .computeIfAbsent(subject, key -> new HashMap<>())
          .merge(field, new Entry(at, value), (old, next) -> next.at.isAfter(old.at) ? next : old);
    }
  }

  /** Takes a value back. */
  void clear(String subject, String field, Instant at) {
    offer(subject, field, false, at);
  }

  <T> Optional<T> get(String subject, String field, Class<T> type) {
    return Optional.ofNullable(subjects.getOrDefault(subject, Map.of()).get(field))
        .map(Entry::value)
        .filter(type::isInstance)
        .map(type::cast);
  }

  <T> List<T> list(String subject, String field, Class<T> type) {
    List<?> values = get(subject, field, List.class).orElse(List.of());
    return values.stream().map(type::cast).toList();
  }
}
