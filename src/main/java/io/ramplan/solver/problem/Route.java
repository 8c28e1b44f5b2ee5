package io.ramplan.solver.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A whole tour, before its skill composition is chosen. */
public final class Route {
  public final Crew crew;
  public final int leave;
  public final int back;

  /** Prices included. */
  public final double cost;

  public final int[] tasks;

  /** Each task's finish in the workforce scenario. */
  public final int[] finishes;

  Route(Stop last, int back) {
    int length = 0;
    for (Stop stop = last; stop.previous != null; stop = stop.previous) {
      length++;
    }
    tasks = new int[length];
    finishes = new int[length];
    for (Stop stop = last; stop.previous != null; stop = stop.previous) {
      length--;
      tasks[length] = stop.task;
      finishes[length] = stop.planned;
    }
    this.crew = last.crew;
    this.leave = last.leave;
    this.back = back;
    this.cost = last.cost;
  }

  public boolean isOutAt(int step) {
    return leave <= step && step < back;
  }

  /** Where on the route a task stands, or -1. */
  public int positionOf(int task) {
    for (int position = 0; position < tasks.length; position++) {
      if (tasks[position] == task) {
        return position;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that
        && crew.index == that.crew.index
        && leave == that.leave
        && Arrays.equals(tasks, that.tasks);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(tasks) * 1021 + leave) * 127 + crew.index;
  }
}
