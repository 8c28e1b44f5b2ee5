package io.ramplan.dispatch.output;

import io.ramplan.dispatch.event.Direction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One task on a tour. For work that has begun or is done, the times are those reported.
 *
 * @param flight as people say it
 * @param stand null while none is known
 * @param arrival the median
 * @param start the median
 * @param finishEarly the 0.1-quantile
 * @param finish the median
 * @param finishLate the 0.9-quantile
 * @param atRisk whether it misses the service level or may pass its hard latest finish
 */
public record Stop(
    String task,
    String flight,
    Direction direction,
    @Nullable String stand,
    State state,
    Instant earliestStart,
    Instant latestFinish,
    Instant arrival,
    Instant start,
    Instant finishEarly,
    Instant finish,
    Instant finishLate,
    double onTimeProbability,
    boolean atRisk) {

  /** How far the work has come. */
  public enum State {
    PLANNED,
    BEGUN,
    DONE
  }
}
