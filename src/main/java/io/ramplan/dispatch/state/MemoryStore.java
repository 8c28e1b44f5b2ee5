package io.ramplan.dispatch.state;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A store that lasts as long as the process. */
public final class MemoryStore implements StationStore {
  private final Map<String, Map<String, Object>> tables = new TreeMap<>();

  @Override
  public <T> Map<String, T> load(Table<T> table) {
    Map<String, T> entries = new TreeMap<>();
    entries(table).forEach((key, value) -> entries.put(key, table.type().cast(value)));
    return entries;
  }

  @Override
  public <T> void put(Table<T> table, String key, T value) {
    entries(table).put(key, value);
  }

  @Override
  public void remove(Table<?> table, String key) {
    entries(table).remove(key);
  }

  /** The number of entries in all tables. */
  public int size() {
    return tables.values().stream().mapToInt(Map::size).sum();
  }

  public int size(Table<?> table) {
    return entries(table).size();
  }

  private Map<String, Object> entries(Table<?> table) {
    return tables.computeIfAbsent(table.name(), name -> new HashMap<>());
  }
}
