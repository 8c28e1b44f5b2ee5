package io.ramplan.simulation;

import java.util.SplittableRandom;

/** Random numbers by name, so that runs which ask in another order still see the same draws. */
public record Draws(long seed) {
  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** The same sequence for the same seed and names. */
  public SplittableRandom of(String... names) {
    long key = seed;
    for (String name : names) {
      key = new SplittableRandom(key * ODD_MULTIPLIER + name.hashCode()).nextLong();
    }
    return new SplittableRandom(key);
  }
}
