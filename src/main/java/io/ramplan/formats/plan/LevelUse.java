package io.ramplan.formats.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The workers of one level over time. Each count holds until the next, and the last for ever. */
public record LevelUse(String level, List<Count> counts) {
  /** Those on a tour, and those on shift who are neither on a break nor absent. */
  public record Count(long from, int inUse, int onShift) {}

  /**
   * Counts from {@code start} on.
   *
   * @param shiftChanges by how many the workers on shift rise or fall, at each time
   */
  static LevelUse of(
      String level, long start, List<Timeline.Row> rows, Map<Long, Integer> shiftChanges) {
    Map<Long, Integer> useChanges = new TreeMap<>();
    for (Timeline.Row row : rows) {
      int workers = row.headcount().getOrDefault(level, 0);
      useChanges.merge(row.leave(), workers, Integer::sum);
      useChanges.merge(row.back(), -workers, Integer::sum);
    }
    NavigableSet<Long> times = new TreeSet<>(useChanges.keySet());
    times.addAll(shiftChanges.keySet());
    times.add(start);
    List<Count> counts = new ArrayList<>();
    int inUse = 0;
    int onShift = 0;
    for (long time : times) {
      int use = useChanges.getOrDefault(time, 0);
      int shift = shiftChanges.getOrDefault(time, 0);
      inUse += use;
      onShift += shift;
      if (time == start || (time > start && (use != 0 || shift != 0))) {
        counts.add(new Count(time, inUse, onShift));
      }
    }
    return new LevelUse(level, counts);
  }
}
