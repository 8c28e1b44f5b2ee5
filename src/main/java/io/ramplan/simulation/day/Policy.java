package io.ramplan.simulation.day;

import io.ramplan.dispatch.planning.Planner;
import io.ramplan.dispatch.planning.SolverPlanner;
import java.util.Locale;

/** A way to dispatch. All of them run inside the same station, and tell teams the same way. */
public enum Policy {
  /** What the service does. */
  RAMPLAN,
  /** Plans on the schedule, hears of no delay, and takes its plans to run as published. */
  FIXED,
  /** Gives the most urgent task to the team that can finish it first. */
  GREEDY,
  /** Ramplan, in the belief that every drive takes its median time. */
  MEDIAN;

  Planner planner() {
    return switch (this) {
      case RAMPLAN, FIXED -> new SolverPlanner();
      case GREEDY -> new GreedyPlanner();
      case MEDIAN -> new MedianPlanner();
    };
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
