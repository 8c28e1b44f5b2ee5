package io.ramplan.solver.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The workers of each exact level that some tours leave free, step by step. */
public final class Load {
  private final Problem problem;
  private final int levels;
  private final int[][] free;
  private final int[] least;
  private int steps;
  private int lastBusy;

  public Load(Problem problem) {
    this.problem = problem;
    levels = problem.levels;
    free = new int[levels][0];
    least = new int[levels];
  }

  public void add(Profile profile, int from, int until) {
    change(profile, from, until, -1);
    lastBusy = Math.max(lastBusy, until);
  }

  public void remove(Profile profile, int from, int until) {
    change(profile, from, until, 1);
  }

  private void change(Profile profile, int from, int until, int sign) {
    reach(until);
    for (int level = 0; level < levels; level++) {
      int workers = sign * profile.usage[levels + level];
      int[] row = free[level];
      for (int step = from; step < until && workers != 0; step++) {
        row[step] += workers;
      }
    }
  }

  private void reach(int until) {
    if (until > steps) {
      int grown = 2 * until;
      for (int level = 0; level < levels; level++) {
        free[level] = Arrays.copyOf(free[level], grown);
        for (int step = steps; step < grown; step++) {
          free[level][step] = problem.capacity(step)[levels + level];
        }
      }
      steps = grown;
    }
  }

  /** From this step on, no tour has been out and the workforce no longer changes. */
  public int settledFrom() {
    return Math.max(lastBusy, problem.lastCapacityChange());
  }

  public boolean fits(Profile profile, int from, int until) {
    reach(until);
    for (int level = 0; level < levels; level++) {
      int workers = profile.usage[levels + level];
      for (int step = from; step < until && workers > 0; step++) {
        if (free[level][step] < workers) {
          return false;
        }
      }
    }
    return true;
  }

  /** The last step of a span at which not even higher levels could stand in, or -1. */
  public int lastShortage(Profile need, int from, int until) {
    reach(until);
    for (int step = until - 1; step >= from; step--) {
      int atLeast = 0;
      for (int level = levels - 1; level >= 0; level--) {
        atLeast += free[level][step];
        if (atLeast < need.usage[level]) {
          return step;
        }
      }
    }
    return -1;
  }

  /** The weakest of a crew's compositions whose workers are free all through a span. */
  public @Nullable Profile weakestThatFits(Crew crew, int from, int until) {
    reach(until);
    for (int level = 0; level < levels; level++) {
      least[level] = Integer.MAX_VALUE;
      for (int step = from; step < until; step++) {
        least[level] = Math.min(least[level], free[level][step]);
      }
    }
    for (Profile profile : crew.profiles) {
      int level = 0;
      while (level < levels && profile.usage[levels + level] <= least[level]) {
        level++;
      }
      if (level == levels) {
        return profile;
      }
    }
    return null;
  }

  public boolean isOverdrawn() {
    return Arrays.stream(free).flatMapToInt(Arrays::stream).anyMatch(workers -> workers < 0);
  }
}
