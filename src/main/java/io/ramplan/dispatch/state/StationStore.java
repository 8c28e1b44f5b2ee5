package io.ramplan.dispatch.state;

import java.util.Map;

/**
 * Where one station's state is kept. A station reads each table once, and from then on only writes.
 * Values are immutable records of plain values.
 */
public interface StationStore {
  /** Every entry of a table, by key. */
  <T> Map<String, T> load(Table<T> table);

  <T> void put(Table<T> table, String key, T value);

  void remove(Table<?> table, String key);
}
