package io.ramplan.dispatch;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A store that keeps only JSON text, as the service's does. */
public final class JsonStore implements StationStore {
  private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

  private final Map<String, Map<String, String>> tables = new TreeMap<>();

  @Override
  public <T> Map<String, T> load(Table<T> table) {
    Map<String, T> values = new HashMap<>();
    entries(table.name())
        .forEach(
            (key, text) -> {
              try {
                values.put(key, JSON.readValue(text, table.type()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return values;
  }

  @Override
  public <T> void put(Table<T> table, String key, T value) {
    try {
      entries(table.name()).put(key, JSON.writeValueAsString(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void remove(Table<?> table, String key) {
    entries(table.name()).remove(key);
  }

  Map<String, String> entries(String table) {
    return tables.computeIfAbsent(table, name -> new TreeMap<>());
  }
}
