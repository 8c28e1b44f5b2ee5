package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.Leg;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One leg and its task, which share an id.
 *
 * @param pin the team that a dispatcher tied the task to
 */
public record Flight(
    String id, Leg leg, FlightFacts facts, @Nullable Stamped<String> pin, @Nullable Work work) {

  /** Work that has begun. Whether it was late is judged once, by what was known at its finish. */
  public record Work(
      String team, String place, Instant startedAt, @Nullable Instant finishedAt, boolean late) {}

  public Flight withPin(@Nullable Stamped<String> value) {
    return new Flight(id, leg, facts, value, work);
  }

  public Flight withWork(@Nullable Work value) {
    return new Flight(id, leg, facts, pin, value);
  }

  public boolean served() {
    return work != null && work.finishedAt() != null;
  }
}
