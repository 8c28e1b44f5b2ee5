package io.ramplan.dispatch.intake;

import static io.ramplan.dispatch.state.Stamped.listOf;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.Worker;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges news into a worker's entry. */
public record CrewIntake(StationState state, Instant wall) {
  public void apply(CrewUpdate update) {
    Worker old = state.workers().get(update.worker());
    Worker merged = old == null ? Worker.of(update) : old.merge(Worker.of(update));
    state.workers().put(merged.id(), merged);
    String news = old == null ? "is on the roster" : news(old, merged);
    if (news != null) {
      new Backlog(state).note(Cause.worker(merged.id()), merged.id() + " " + news, wall);
    }
  }

  private static @Nullable String news(Worker old, Worker merged) {
    if (!listOf(old.absences()).equals(listOf(merged.absences()))) {
      return listOf(old.absences()).containsAll(listOf(merged.absences()))
          ? "is back"
          : "is absent";
    }
    if (!listOf(old.shifts()).equals(listOf(merged.shifts()))) {
      return "has a new shift";
    }
    if (!listOf(old.breaks()).equals(listOf(merged.breaks()))) {
      return "has a new break";
    }
    return Objects.equals(Stamped.valueOf(old.level()), Stamped.valueOf(merged.level()))
        ? null
        : "has a new level";
  }
}
