package io.ramplan.simulation.plan;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How often tasks finished how many steps after their latest finish. */
public final class Delays {
  private final NavigableMap<Integer, Long> bySteps = new TreeMap<>();

  public void add(int steps, long times) {
    bySteps.merge(steps, times, Long::sum);
  }

  public NavigableMap<Integer, Long> bySteps() {
    return Collections.unmodifiableNavigableMap(bySteps);
  }

  public long count() {
    return bySteps.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The least delay that this share of the delays does not pass; 0 if there was none. */
  public int quantile(double level) {
    double wanted = level * count();
    long seen = 0;
    for (Map.Entry<Integer, Long> delay : bySteps.entrySet()) {
      seen += delay.getValue();
      if (seen >= wanted) {
        return delay.getKey();
      }
    }
    return 0;
  }

  public int longest() {
    return quantile(1);
  }
}
