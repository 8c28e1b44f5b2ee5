package io.ramplan.solver.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route with the workers who drive it: one variable of the master problem. */
public record Column(Route route, Profile profile) {
  public static double totalCost(List<Column> columns) {
    double sum = 0;
    for (Column column : columns) {
      sum += column.route.cost;
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that
        && profile.index == that.profile.index
        && route.equals(that.route);
  }

  @Override
  public int hashCode() {
    return route.hashCode() * 31 + profile.index;
  }
}
