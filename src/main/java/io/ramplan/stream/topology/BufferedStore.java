package io.ramplan.stream.topology;

import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * One station's share of a partition's store, under the keys {@code station/table/id}. Writes are
 * held until {@link #flush}, so that a step which fails leaves nothing behind.
 */
final class BufferedStore implements StationStore {
  /** The keys {@code /station} list the stations, as no station's code is empty. */
  private static final String DIRECTORY = "/";

  private final KeyValueStore<String, byte[]> store;
  private final String station;
  private final Map<String, byte @Nullable []> pending = new LinkedHashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();
  private long bytes;
  private boolean listed;
  private boolean touched;

  BufferedStore(KeyValueStore<String, byte[]> store, String station) {
    this.store = store;
    this.station = station;
    this.listed = store.get(DIRECTORY + station) != null;
  }

  static List<String> stations(KeyValueStore<String, byte[]> store) {
    List<String> stations = new ArrayList<>();
    scan(store, DIRECTORY, (station, value) -> stations.add(station));
    return stations;
  }

  @Override
  public <T> Map<String, T> load(Table<T> table) {
    String prefix = key(table, "");
    Map<String, T> entries = new TreeMap<>();
    scan(
        store,
        prefix,
        (id, value) -> {
          entries.put(id, StoredValues.read(prefix + id, value, table.type()));
          measure(prefix + id, value);
        });
    return entries;
  }

  @Override
  public <T> void put(Table<T> table, String id, T value) {
    touched = true;
    String key = key(table, id);
    pending.put(key, StoredValues.write(key, value));
  }

  @Override
  public void remove(Table<?> table, String id) {
    touched = true;
    pending.put(key(table, id), null);
  }

  /** Whether no write was even tried since the last flush. */
  boolean isUntouched() {
    return !touched;
  }

  /** The size of all that the station has stored. */
  long bytes() {
    return bytes;
  }

  void flush() {
    if (!listed && touched) {
      store.put(DIRECTORY + station, StoredValues.write(station, station));
      listed = true;
    }
    pending.forEach(store::put);
    pending.forEach(this::measure);
    pending.clear();
    touched = false;
  }

  /** Removes the station and all that it stored. */
  void erase() {
    sizes.keySet().forEach(store::delete);
    store.delete(DIRECTORY + station);
  }

  private void measure(String key, byte @Nullable [] value) {
    Integer before = value == null ? sizes.remove(key) : sizes.put(key, value.length);
    bytes += (value == null ? 0 : value.length) - (before == null ? 0 : before);
  }

  private String key(Table<?> table, String id) {
    return station + "/" + table.name() + "/" + id;
  }

  private static void scan(
      KeyValueStore<String, byte[]> store, String prefix, BiConsumer<String, byte[]> each) {
    try (KeyValueIterator<String, byte[]> entries =
        store.prefixScan(prefix, new StringSerializer())) {
      while (entries.hasNext()) {
        KeyValue<String, byte[]> entry = entries.next();
        each.accept(entry.key.substring(prefix.length()), entry.value);
      }
    }
  }
}
