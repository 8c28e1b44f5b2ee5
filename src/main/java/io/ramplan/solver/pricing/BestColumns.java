package io.ramplan.solver.pricing;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Keeps the best columns through each item, so that one round helps all of the horizon. */
final class BestColumns {
  private static final int PER_ITEM = 2;

  private final Column[] columns;
  private final double[] reducedCosts;
  private final double negative;
  private double least;

  BestColumns(int items, double negative) {
    this.negative = negative;
    columns = new Column[PER_ITEM * items];
    reducedCosts = new double[PER_ITEM * items];
    Arrays.fill(reducedCosts, negative);
  }

  void offer(Route route, Profile profile, double reducedCost) {
    least = Math.min(least, reducedCost);
    if (route.crew.item >= 0) {
      offer(route.crew.item, route, profile, reducedCost);
    }
    for (int task : route.tasks) {
      offer(task, route, profile, reducedCost);
    }
  }

  private void offer(int item, Route route, Profile profile, double reducedCost) {
    int first = PER_ITEM * item;
    int at = first + PER_ITEM - 1;
    if (reducedCost < reducedCosts[at]) {
      for (; at > first && reducedCost < reducedCosts[at - 1]; at--) {
        columns[at] = columns[at - 1];
        reducedCosts[at] = reducedCosts[at - 1];
      }
      columns[at] = new Column(route, profile);
      reducedCosts[at] = reducedCost;
    }
  }

  /** The least reduced cost that was offered, or 0. */
  double least() {
    return least;
  }

  boolean isEmpty() {
    return least >= negative;
  }

  List<Column> columns() {
    Set<Column> distinct = new LinkedHashSet<>();
    Arrays.stream(columns).filter(Objects::nonNull).forEach(distinct::add);
    return List.copyOf(distinct);
  }
}
