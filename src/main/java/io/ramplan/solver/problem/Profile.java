package io.ramplan.solver.problem;

import io.ramplan.model.Headcount;

/**
 * A crew with one skill composition: which workers a route takes while it is out.
 *
 * <p>With {@code k} levels there are {@code 2k} resources: first the workers of each level or
 * higher, which the aggregated master counts, then those of exactly each level.
 */
public final class Profile {
  public final int index;
  public final Crew crew;
  public final Headcount workers;
  public final int[] usage;

  Profile(int index, Crew crew, Headcount workers) {
    this.index = index;
    this.crew = crew;
    this.workers = workers;
    this.usage = resources(workers);
  }

  static int[] resources(Headcount workers) {
    int levels = workers.levels();
    int[] resources = new int[2 * levels];
    for (int level = 0; level < levels; level++) {
      resources[level] = workers.atLeast(level);
      resources[levels + level] = workers.at(level);
    }
    return resources;
  }
}
