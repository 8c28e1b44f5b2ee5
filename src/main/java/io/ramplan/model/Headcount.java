package io.ramplan.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A number of workers for each skill level, lowest level first. */
public final class Headcount {
  private final int[] counts;

  private Headcount(int[] counts) {
    this.counts = counts;
    Require.that(counts.length > 0, () -> "a headcount needs at least one skill level");
    Require.that(
        Arrays.stream(counts).allMatch(count -> count >= 0),
        () -> "the headcount " + this + " has a negative number of workers");
  }

  public static Headcount of(int... countsByLevel) {
    return new Headcount(countsByLevel.clone());
  }

  public static Headcount none(int levels) {
    return new Headcount(new int[levels]);
  }

  public int levels() {
    return counts.length;
  }

  /** The workers of exactly this level. */
  public int at(int level) {
    return counts[level];
  }

  /** The workers of this level or a higher one. */
  public int atLeast(int level) {
    int sum = 0;
    for (int higher = level; higher < counts.length; higher++) {
      sum += counts[higher];
    }
    return sum;
  }

  public int total() {
    return atLeast(0);
  }

  /** Whether these workers, all of them, can take the places of {@code need}, one each. */
  public boolean covers(Headcount need) {
    return total() == need.total() && canForm(need);
  }

  /** Whether some of these workers can take the places of {@code need}. */
  public boolean canForm(Headcount need) {
    requireSameLevels(need);
    for (int level = 0; level < counts.length; level++) {
      if (atLeast(level) < need.atLeast(level)) {
        return false;
      }
    }
    return true;
  }

  public Headcount plus(Headcount other) {
    return combine(other, 1);
  }

  /** These workers without the others, who must be among them level by level. */
  public Headcount minus(Headcount other) {
    return combine(other, -1);
  }

  private Headcount combine(Headcount other, int sign) {
    requireSameLevels(other);
    int[] result = new int[counts.length];
    Arrays.setAll(result, level -> counts[level] + sign * other.counts[level]);
    return new Headcount(result);
  }

  private void requireSameLevels(Headcount other) {
    if (levels() != other.levels()) {
      throw new IllegalArgumentException(this + " and " + other + " have different skill levels");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Headcount that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return Arrays.toString(counts);
  }
}
