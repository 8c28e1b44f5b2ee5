package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.RefusedEventException;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One table of a station, held in memory in the order of its keys and written through. */
public final class Entries<T> {
  private final Table<T> table;
  private final StationStore store;
  private final NavigableMap<String, T> entries;

  Entries(Table<T> table, StationStore store) {
    this.table = table;
    this.store = store;
    this.entries = new TreeMap<>(store.load(table));
  }

  public @Nullable T get(String key) {
    return entries.get(key);
  }

  public T require(String key) {
    return Objects.requireNonNull(entries.get(key), key);
  }

  public Collection<T> values() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /**
   * Stores a value, and says whether it differs from the one before.
   *
   * @throws RefusedEventException if the key is new and the table is full
   */
  public boolean put(String key, T value) {
    T old = entries.get(key);
    if (value.equals(old)) {
      return false;
    }
    if (old == null && full()) {
      throw new RefusedEventException(
          "limit",
          "there is no room for %s: a station holds at most %d %s"
              .formatted(key, table.limit(), table.name()));
    }
    store.put(table, key, value);
    entries.put(key, value);
    return true;
  }

  public boolean full() {
    return entries.size() >= table.limit();
  }

  public void remove(String key) {
    if (entries.remove(key) != null) {
      store.remove(table, key);
    }
  }

  public void removeFirst() {
    remove(entries.firstKey());
  }

  public void removeIf(Predicate<T> over) {
    entries.entrySet().stream()
        .filter(entry -> over.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList()
        .forEach(this::remove);
  }
}
