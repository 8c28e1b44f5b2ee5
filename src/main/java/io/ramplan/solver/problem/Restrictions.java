package io.ramplan.solver.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which routes a node allows: what its branching decisions and its fixed tours leave open. */
public final class Restrictions {
  /** In an arc, the start or the end of a route. */
  public static final int DEPOT = Stop.START;

  private final int tasks;
  private final boolean[] covered;
  private final int[] earliestFinish;
  private final int[] latestFinish;
  private final int[] earliestLeave;
  private final int[] latestLeave;
  private final BitSet[] bannedProfiles;
  private final BitSet bannedArcs = new BitSet();
  private boolean forcesLateFinish;

  public Restrictions(Problem problem) {
    tasks = problem.tasks;
    covered = new boolean[problem.items];
    earliestFinish = new int[tasks];
    latestFinish = new int[tasks];
    earliestLeave = new int[tasks];
    latestLeave = new int[tasks];
    bannedProfiles = new BitSet[tasks];
    Arrays.fill(latestFinish, Integer.MAX_VALUE);
    Arrays.fill(latestLeave, Integer.MAX_VALUE);
    Arrays.fill(bannedProfiles, new BitSet());
  }

  /** Takes the tasks and teams of these tours out of the problem. */
  public void fix(List<Column> columns) {
    for (Column column : columns) {
      Route route = column.route();
      for (int task : route.tasks) {
        covered[task] = true;
      }
      if (route.crew.item >= 0) {
        covered[route.crew.item] = true;
      }
    }
  }

  public void finishBy(int task, int step) {
    latestFinish[task] = Math.min(latestFinish[task], step);
  }

  public void finishAfter(int task, int step) {
    earliestFinish[task] = Math.max(earliestFinish[task], step + 1);
    forcesLateFinish = true;
  }

  /** Binds only the routes that start with this task, as does {@link #leaveAfter}. */
  public void leaveBy(int firstTask, int step) {
    latestLeave[firstTask] = Math.min(latestLeave[firstTask], step);
  }

  public void leaveAfter(int firstTask, int step) {
    earliestLeave[firstTask] = Math.max(earliestLeave[firstTask], step + 1);
  }

  public void banProfiles(int task, BitSet profiles) {
    BitSet all = (BitSet) profiles.clone();
    all.or(bannedProfiles[task]);
    bannedProfiles[task] = all;
  }

  public void banArc(int from, int to) {
    bannedArcs.set(arc(from, to));
  }

  /** Bans every other way out of {@code from} and into {@code to}, unless that is the depot. */
  public void forceArc(int from, int to) {
    for (int other = DEPOT; other < tasks; other++) {
      if (from != DEPOT && other != to) {
        banArc(from, other);
      }
      if (to != DEPOT && other != from) {
        banArc(other, to);
      }
    }
  }

  private int arc(int from, int to) {
    return (from + 1) * (tasks + 1) + to + 1;
  }

  public boolean isOpen(int item) {
    return item < 0 || !covered[item];
  }

  /** Whether being early can rule a route out, which weakens dominance between labels. */
  public boolean forcesLateFinish() {
    return forcesLateFinish;
  }

  public int latestFinish(int task) {
    return latestFinish[task];
  }

  public boolean allowsFinish(int task, int step) {
    return earliestFinish[task] <= step && step <= latestFinish[task];
  }

  public boolean allowsLeave(int firstTask, int step) {
    return earliestLeave[firstTask] <= step && step <= latestLeave[firstTask];
  }

  public boolean allowsArc(int from, int to) {
    return !bannedArcs.get(arc(from, to));
  }

  public boolean allows(int task, Profile profile) {
    return !bannedProfiles[task].get(profile.index);
  }

  public boolean allows(Route route) {
    int previous = DEPOT;
    for (int position = 0; position < route.tasks.length; position++) {
      int task = route.tasks[position];
      if (covered[task]
          || !allowsFinish(task, route.finishes[position])
          || !allowsArc(previous, task)) {
        return false;
      }
      previous = task;
    }
    return isOpen(route.crew.item)
        && (previous == DEPOT
            || (allowsArc(previous, DEPOT) && allowsLeave(route.tasks[0], route.leave)));
  }

  /** Whether an allowed route may be driven by these workers. */
  public boolean allows(Route route, Profile profile) {
    for (int task : route.tasks) {
      if (!allows(task, profile)) {
        return false;
      }
    }
    return true;
  }

  public boolean allows(Column column) {
    return allows(column.route()) && allows(column.route(), column.profile());
  }

  /** Whether a route shares nothing with the fixed tours. */
  public boolean isOpen(Route route) {
    for (int task : route.tasks) {
      if (covered[task]) {
        return false;
      }
    }
    return isOpen(route.crew.item);
  }
}
