package io.ramplan.model;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The workers who exist at each step, those of teams in the field included. */
public final class Workforce {
  private final NavigableMap<Integer, Headcount> changes;

  private Workforce(NavigableMap<Integer, Headcount> changes) {
    this.changes = Collections.unmodifiableNavigableMap(changes);
  }

  public static Workforce constant(Headcount workers) {
    return changing(Map.of(0, workers));
  }

  /**
   * A workforce in which each headcount holds from its step until the next one's. The first also
   * holds before its step, and the last for ever.
   */
  public static Workforce changing(Map<Integer, Headcount> byFirstStep) {
    Require.that(
        byFirstStep.values().stream().map(Headcount::levels).distinct().count() == 1,
        () -> "a workforce needs headcounts with the same skill levels, but has " + byFirstStep);
    return new Workforce(new TreeMap<>(byFirstStep));
  }

  public Headcount at(int step) {
    Map.Entry<Integer, Headcount> entry = changes.floorEntry(step);
    return (entry != null ? entry : Objects.requireNonNull(changes.firstEntry())).getValue();
  }

  /** The headcounts by the step from which they hold. */
  public NavigableMap<Integer, Headcount> changes() {
    return changes;
  }

  public int levels() {
    return at(0).levels();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Workforce that && changes.equals(that.changes);
  }

  @Override
  public int hashCode() {
    return changes.hashCode();
  }

  @Override
  public String toString() {
    return changes.toString();
  }
}
