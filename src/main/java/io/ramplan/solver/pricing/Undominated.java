package io.ramplan.solver.pricing;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Drops a route if another of its crew serves the same tasks within its time, for no more. */
final class Undominated {
  private Undominated() {}

  static List<Route> among(List<Route> routes, Budget budget) {
    int mask = Integer.highestOneBit(2 * routes.size() + 1) * 2 - 1;
    int[] firstInSlot = new int[mask + 1];
    int[] nextInSlot = new int[routes.size()];
    boolean[] beaten = new boolean[routes.size()];
    Arrays.fill(firstInSlot, -1);
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      int slot = hashOfTaskSet(route) & mask;
      int compared = 0;
      for (int rival = firstInSlot[slot]; rival >= 0 && !beaten[index]; rival = nextInSlot[rival]) {
        beaten[index] = beats(routes.get(rival), route);
        beaten[rival] |= beats(route, routes.get(rival));
        compared++;
      }
      if (!beaten[index]) {
        nextInSlot[index] = firstInSlot[slot];
        firstInSlot[slot] = index;
      }
      budget.spend(40 + 8L * compared);
    }
    List<Route> kept = new ArrayList<>();
    for (int index = 0; index < routes.size(); index++) {
      if (!beaten[index]) {
        kept.add(routes.get(index));
      }
    }
    return kept;
  }

  private static int hashOfTaskSet(Route route) {
    long sum = 0;
    for (int task : route.tasks) {
      long mixed = (task + 1) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    return (int) (sum >>> 33);
  }

  /** Ties go by the order of the tasks, so that every node keeps the same one of two equals. */
  private static boolean beats(Route route, Route other) {
    if (route.leave < other.leave || route.back > other.back || route.cost > other.cost) {
      return false;
    }
    boolean tied =
        route.leave == other.leave && route.back == other.back && route.cost == other.cost;
    return route.tasks.length == other.tasks.length
        && (!tied || Arrays.compare(route.tasks, other.tasks) < 0)
        && Arrays.stream(route.tasks).allMatch(task -> other.positionOf(task) >= 0);
  }
}
