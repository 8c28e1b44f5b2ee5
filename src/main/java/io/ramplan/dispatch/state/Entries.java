package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.RefusedEventException;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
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
  private final NavigableMap<String, Slot<T>> inOrder = new TreeMap<>();

  /** The same slots. Most events change an entry that exists, and need not walk the tree. */
  private final Map<String, Slot<T>> byKey = new HashMap<>();

  private static final class Slot<T> {
    T value;

    Slot(T value) {
      this.value = value;
    }
  }

  Entries(Table<T> table, StationStore store) {
    this.table = table;
    this.store = store;
    store.load(table).forEach(this::add);
  }

  public @Nullable T get(String key) {
    Slot<T> slot = byKey.get(key);
    return slot == null ? null : slot.value;
  }

  public T require(String key) {
    return Objects.requireNonNull(get(key), key);
  }

  /** A live view, which cannot be changed. */
  public Collection<T> values() {
    return new AbstractCollection<>() {
      @Override
      public Iterator<T> iterator() {
        Iterator<Slot<T>> slots = inOrder.values().iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return slots.hasNext();
          }

          @Override
          public T next() {
            return slots.next().value;
          }
        };
      }

      @Override
      public int size() {
        return inOrder.size();
      }
    };
  }

  /**
   * Stores a value, and says whether it differs from the one before.
   *
   * @throws RefusedEventException if the key is new and the table is full
   */
  public boolean put(String key, T value) {
    Slot<T> old = byKey.get(key);
    if (old != null && value.equals(old.value)) {
      return false;
    }
    if (old == null && full()) {
      throw new RefusedEventException(
          "limit",
          "there is no room for %s: a station holds at most %d %s"
              .formatted(key, table.limit(), table.name()));
    }
    store.put(table, key, value);
    if (old == null) {
      add(key, value);
    } else {
      old.value = value;
    }
    return true;
  }

  private void add(String key, T value) {
    Slot<T> slot = new Slot<>(value);
    inOrder.put(key, slot);
    byKey.put(key, slot);
  }

  public boolean full() {
    return byKey.size() >= table.limit();
  }

  public void remove(String key) {
    if (byKey.remove(key) != null) {
      inOrder.remove(key);
      store.remove(table, key);
    }
  }

  public void removeFirst() {
    remove(inOrder.firstKey());
  }

  public void removeIf(Predicate<T> over) {
    inOrder.entrySet().stream()
        .filter(entry -> over.test(entry.getValue().value))
        .map(Map.Entry::getKey)
        .toList()
        .forEach(this::remove);
  }
}
