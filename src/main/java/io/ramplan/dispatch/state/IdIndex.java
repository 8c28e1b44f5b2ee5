package io.ramplan.dispatch.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The few ids that share a key, in order. Flat lists keep a look-up to few reads of memory. */
final class IdIndex {
  private final Map<String, List<String>> idsByKey = new HashMap<>();

  List<String> get(String key) {
    return idsByKey.getOrDefault(key, List.of());
  }

  void add(String key, String id) {
    List<String> ids = idsByKey.computeIfAbsent(key, unused -> new ArrayList<>(1));
    int place = Collections.binarySearch(ids, id);
    if (place < 0) {
      ids.add(-place - 1, id);
    }
  }

  void remove(String key, String id) {
    idsByKey.computeIfPresent(key, (unused, ids) -> ids.remove(id) && ids.isEmpty() ? null : ids);
  }
}
