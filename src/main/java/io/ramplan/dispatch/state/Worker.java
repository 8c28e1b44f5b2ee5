package io.ramplan.dispatch.state;

import static io.ramplan.dispatch.state.Stamped.ifGiven;
import static io.ramplan.dispatch.state.Stamped.listOf;
import static io.ramplan.dispatch.state.Stamped.newest;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Period;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The newest word on each of a worker's fields. */
public record Worker(
    String id,
    Instant heardAt,
    @Nullable Stamped<String> level,
    @Nullable Stamped<List<Period>> shifts,
    @Nullable Stamped<List<Period>> breaks,
    @Nullable Stamped<List<Period>> absences) {

  public static Worker of(CrewUpdate update) {
    Instant at = update.at();
    return new Worker(
        update.worker(),
        at,
        ifGiven(update.level(), at),
        ifGiven(update.shifts(), at),
        ifGiven(update.breaks(), at),
        ifGiven(update.absences(), at));
  }

  public Worker merge(Worker other) {
    return new Worker(
        id,
        heardAt.isAfter(other.heardAt) ? heardAt : other.heardAt,
        newest(level, other.level),
        newest(shifts, other.shifts),
        newest(breaks, other.breaks),
        newest(absences, other.absences));
  }

  public boolean absentAt(Instant time) {
    return listOf(absences).stream().anyMatch(away -> away.contains(time));
  }

  /** The end of the last shift, or the last news if that is later. */
  public Instant lastRelevant() {
    return listOf(shifts).stream()
        .map(Period::until)
        .reduce(heardAt, (one, other) -> one.isAfter(other) ? one : other);
  }
}
