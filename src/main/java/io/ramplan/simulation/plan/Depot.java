package io.ramplan.simulation.plan;

import io.ramplan.model.Headcount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** How many workers of each level are back from which step on. */
final class Depot {
  private final List<NavigableMap<Integer, Integer>> backByLevel = new ArrayList<>();

  Depot(Headcount workers) {
    for (int level = 0; level < workers.levels(); level++) {
      backByLevel.add(new TreeMap<>(Map.of(Integer.MIN_VALUE, workers.at(level))));
    }
  }

  /** Sends a team out as soon as its workers are back, and returns when that is. */
  int send(Headcount team, int planned) {
    int leave = planned;
    for (int level = 0; level < team.levels(); level++) {
      if (team.at(level) > 0) {
        leave = Math.max(leave, whenBack(backByLevel.get(level), team.at(level)));
      }
    }
    for (int level = 0; level < team.levels(); level++) {
      take(backByLevel.get(level), team.at(level), leave);
    }
    return leave;
  }

  void receive(Headcount team, int step) {
    for (int level = 0; level < team.levels(); level++) {
      backByLevel.get(level).merge(step, team.at(level), Integer::sum);
    }
  }

  private static int whenBack(NavigableMap<Integer, Integer> back, int needed) {
    int present = 0;
    for (Map.Entry<Integer, Integer> group : back.entrySet()) {
      present += group.getValue();
      if (present >= needed) {
        return group.getKey();
      }
    }
    throw new IllegalArgumentException("a tour needs more workers of one level than exist");
  }

  /** Those last back go first, so that a tour that waits holds up as few others as it can. */
  private static void take(NavigableMap<Integer, Integer> back, int needed, int leave) {
    for (int missing = needed; missing > 0; ) {
      Map.Entry<Integer, Integer> group = Objects.requireNonNull(back.floorEntry(leave));
      if (group.getValue() > missing) {
        back.put(group.getKey(), group.getValue() - missing);
      } else {
        back.remove(group.getKey());
      }
      missing -= group.getValue();
    }
  }
}
