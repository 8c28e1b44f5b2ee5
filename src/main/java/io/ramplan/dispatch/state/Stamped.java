package io.ramplan.dispatch.state;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value, or null for one that was taken back, and when that was true at its source. */
public record Stamped<T>(@Nullable T value, Instant at) {
  /** What an event says of one field: nothing, if the value is null. */
  public static <T> @Nullable Stamped<T> ifGiven(@Nullable T value, Instant at) {
    return value == null ? null : new Stamped<>(value, at);
  }

  /** The newer one. A tie goes by the values' text, so that the order of arrival never decides. */
  public static <T> @Nullable Stamped<T> newest(
      @Nullable Stamped<T> one, @Nullable Stamped<T> other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    int order = one.at.compareTo(other.at);
    if (order == 0) {
      order = Objects.toString(one.value, "").compareTo(Objects.toString(other.value, ""));
    }
    return order >= 0 ? one : other;
  }

  public static <T> @Nullable T valueOf(@Nullable Stamped<T> stamped) {
    return stamped == null ? null : stamped.value;
  }

  public static <T> List<T> listOf(@Nullable Stamped<List<T>> stamped) {
    return stamped == null || stamped.value == null ? List.of() : stamped.value;
  }
}
