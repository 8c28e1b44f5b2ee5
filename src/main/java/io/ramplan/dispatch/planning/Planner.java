package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.TravelTimes;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Decides a horizon's tours. The service uses the solver; a simulation may try others. */
public interface Planner {
  /**
   * What a planner proposes.
   *
   * @param lowerBound on the cost of any plan with its prices, if one is proven
   */
  record Answer(List<Proposal> tours, @Nullable Double lowerBound, Duration elapsed) {}

  /** Runs on any thread. It throws if it has no answer. */
  Answer plan(Horizon horizon, BooleanSupplier cancelled);

  /** The travel times that this planner believes in. */
  default TravelTimes view(TravelTimes travel) {
    return travel;
  }

  /** Whether the plan in force is kept when the answer turns out no better. */
  default boolean yieldsToPrevious() {
    return true;
  }
}
