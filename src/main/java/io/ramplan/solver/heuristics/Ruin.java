package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Stop;
import java.util.SplittableRandom;

/** Takes a few tasks off a draft's tours, all near one time, so that they can trade places. */
final class Ruin {
  private static final int MOST_REMOVED = 8;

  private final Draft draft;
  private final Problem problem;
  private final SplittableRandom random;

  Ruin(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.problem = draft.problem;
    this.random = random;
  }

  void apply() {
    int centre = pickTime();
    int wanted = draft.unplaced.size() + 2 + random.nextInt(MOST_REMOVED - 1);
    int reach = 1 + random.nextInt(8);
    for (int tries = 0; tries < 3 * draft.trips.size() && draft.unplaced.size() < wanted; tries++) {
      int index = random.nextInt(draft.trips.size());
      Trip trip = draft.trips.get(index);
      if (trip.stops.length > 1 && trip.leave <= centre + reach && centre - reach < trip.back) {
        removeString(index, centre);
      }
    }
  }

  /** Mostly where a task is left out, or else on one of the dearer tours. */
  private int pickTime() {
    if (draft.trips.isEmpty() || (!draft.unplaced.isEmpty() && random.nextInt(4) > 0)) {
      int task = draft.unplaced.get(random.nextInt(draft.unplaced.size()));
      return problem.earliestStart[task] + random.nextInt(12) - 4;
    }
    Trip first = draft.trips.get(random.nextInt(draft.trips.size()));
    Trip second = draft.trips.get(random.nextInt(draft.trips.size()));
    Trip dearer = first.last().cost >= second.last().cost ? first : second;
    return dearer.leave + random.nextInt(dearer.back - dearer.leave + 1);
  }

  /** Removes the task nearest a time with, by chance, its neighbours or all on either side. */
  private void removeString(int index, int centre) {
    Trip trip = draft.trips.get(index);
    int last = trip.stops.length - 1;
    int from = 1;
    while (from < last && trip.stops[from].planned < centre) {
      from++;
    }
    int to = random.nextInt(4) == 0 ? last : Math.min(last, from + random.nextInt(2));
    from = random.nextInt(8) == 0 ? 1 : Math.max(1, from - random.nextInt(3) / 2);
    if (!remove(index, from, to)) {
      remove(index, 1, last);
    }
  }

  private boolean remove(int index, int from, int to) {
    Trip trip = draft.trips.get(index);
    Crew crew = trip.profile.crew;
    boolean keepsTail = to + 1 < trip.stops.length;
    if (from == 1 && !keepsTail && !crew.isInField()) {
      draft.remove(index);
    } else {
      Stop stop = trip.stops[from - 1];
      if (from == 1 && crew.team == null) {
        stop = problem.start(crew, Math.max(trip.leave, draft.sureLeave(trip.stops[to + 1].task)));
      }
      for (int position = to + 1; position < trip.stops.length; position++) {
        stop = draft.extend(stop, trip.stops[position].task);
      }
      Trip shorter = draft.insteadOf(trip, stop);
      if (shorter == null) {
        return false;
      }
      draft.replace(index, shorter);
    }
    for (int position = from; position <= to; position++) {
      draft.unplaced.add(trip.stops[position].task);
    }
    return true;
  }
}
