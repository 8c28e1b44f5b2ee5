package io.ramplan.solver.problem;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** What a solve did, counted from all its threads. */
public final class Counters {
  /** The things that are counted. */
  public enum Count {
    NODES,
    LP_SOLVES,
    LP_FALLBACKS,
    PHASE_ONES,
    LABELING_RUNS,
    STATE_SPACE_REFINEMENTS,
    POOL_SCANS,
    ROUTES_LISTED,
    LISTINGS_ABANDONED,
    STEP_CUTS,
    TASK_CUTS,
    SWITCHES,
    FINISH_BRANCHES,
    TOUR_COUNT_BRANCHES,
    TEAM_BRANCHES,
    ARC_BRANCHES,
    LEAVE_BRANCHES,
    DIVES,
    NEIGHBOURHOODS,
    EARLY_TERMINATIONS,
    PLANS,
    BEST_PLAN_MICROS,
    WORK_UNITS
  }

  private final AtomicLongArray counts = new AtomicLongArray(Count.values().length);

  @SuppressWarnings("EnumOrdinal")
  public void add(Count count, long amount) {
    counts.addAndGet(count.ordinal(), amount);
  }

  public void add(Count count) {
    add(count, 1);
  }

  @SuppressWarnings("EnumOrdinal")
  public void set(Count count, long value) {
    counts.set(count.ordinal(), value);
  }

  @SuppressWarnings("EnumOrdinal")
  public long get(Count count) {
    return counts.get(count.ordinal());
  }

  public Map<String, Long> asMap() {
    Map<String, Long> map = new LinkedHashMap<>();
    for (Count count : Count.values()) {
      map.put(count.name().toLowerCase(Locale.ROOT), get(count));
    }
    return map;
  }
}
