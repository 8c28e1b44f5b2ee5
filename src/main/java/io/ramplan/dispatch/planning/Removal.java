package io.ramplan.dispatch.planning;

import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Takes a few tasks off a sketch's outings, all near a time on one of the dearer ones. */
record Removal(Sketch sketch, SplittableRandom random) {
  private static final int MOST_REMOVED = 6;

  /** Returns the tasks that it took off. */
  List<Integer> apply() {
    List<Integer> removed = new ArrayList<>();
    Outing one = anyOuting();
    Outing other = anyOuting();
    Outing dearer = one.cost >= other.cost ? one : other;
    int task = dearer.stops[random.nextInt(dearer.stops.length)].task;
    int centre =
        task == Stop.START
            ? dearer.leave + random.nextInt(dearer.back - dearer.leave + 1)
            : Math.max(0, sketch.problem.earliestStart[task] + random.nextInt(-2, 8));
    int wanted = random.nextInt(2, MOST_REMOVED + 1);
    int reach = random.nextInt(1, 9);
    removeString(
        dearer, task == Stop.START ? nearest(dearer, centre) : positionOf(dearer, task), removed);
    for (int tries = 3 * sketch.outings.size();
        tries > 0 && removed.size() < wanted && !sketch.outings.isEmpty();
        tries--) {
      Outing outing = anyOuting();
      if (outing.leave <= centre + reach && centre - reach < outing.back) {
        removeString(outing, nearest(outing, centre), removed);
      }
    }
    return removed;
  }

  private Outing anyOuting() {
    return sketch.outings.get(random.nextInt(sketch.outings.size()));
  }

  private static int positionOf(Outing outing, int task) {
    int position = 1;
    while (outing.stops[position].task != task) {
      position++;
    }
    return position;
  }

  private static int nearest(Outing outing, int time) {
    int position = 1;
    while (position < outing.tasks() && outing.stops[position].planned < time) {
      position++;
    }
    return position;
  }

  /** Removes one stop with, by chance, the next, all after it, or all before it. */
  private void removeString(Outing outing, int position, List<Integer> removed) {
    int tasks = outing.tasks();
    if (tasks == 0) {
      return;
    }
    int from = random.nextInt(4) == 0 ? 1 : position;
    int to = random.nextInt(3) == 0 ? tasks : Math.min(tasks, position + random.nextInt(2));
    Stop stop = outing.stops[from - 1];
    if (from == 1 && to < tasks && outing.crew.team == null) {
      int timely = sketch.timelyLeave(outing.stops[to + 1].task);
      stop = sketch.problem.start(outing.crew, Math.max(outing.leave, timely));
    }
    for (int rest = to + 1; rest <= tasks; rest++) {
      stop = sketch.extend(stop, outing.stops[rest].task);
    }
    if (to - from + 1 == tasks && !outing.crew.isInField()) {
      sketch.remove(outing);
    } else if (stop != null && Double.isFinite(sketch.priceOfPeople(stop, outing))) {
      sketch.put(stop, outing);
    } else {
      return;
    }
    for (int taken = from; taken <= to; taken++) {
      removed.add(outing.stops[taken].task);
    }
  }
}
