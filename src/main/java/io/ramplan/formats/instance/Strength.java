package io.ramplan.formats.instance;

import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The paper's way to size a workforce: at strength 0 it can just form each task's slowest team, and
 * at 1 it can serve every task at once in its fastest mode.
 */
final class Strength {
  private Strength() {}

  static Headcount workers(Instance instance, int horizonEnd, double strength) {
    int start = instance.horizonStart();
    int[] bins =
        IntStream.rangeClosed(start - Instance.MAX_STEPS, start + Instance.MAX_STEPS)
            .map(instance.travel()::binAt)
            .distinct()
            .toArray();
    int levels = instance.workforce().levels();
    int[] least = new int[levels];
    int[][] load = new int[levels][horizonEnd - start + 1];
    for (Task task : instance.tasks()) {
      Headcount slowest = firstBy(task, Comparator.comparingInt(mode -> -mode.duration()));
      Headcount fastest = firstBy(task, Comparator.comparingInt(Mode::duration));
      int drive =
          Arrays.stream(bins)
              .map(bin -> instance.travel().leg(bin, task.place(), instance.depot()).max())
              .max()
              .orElseThrow();
      int from = Math.max(task.earliestStart() - drive, start);
      int until = Math.min(task.earliestFinish() + drive, horizonEnd + 1);
      for (int level = 0; level < levels; level++) {
        least[level] = Math.max(least[level], slowest.at(level));
        for (int step = from; step < until; step++) {
          load[level][step - start] += fastest.at(level);
        }
      }
    }
    int[] workers = new int[levels];
    for (int level = 0; level < levels; level++) {
      int most = Arrays.stream(load[level]).max().orElseThrow();
      workers[level] = least[level] + (int) Math.rint(strength * (most - least[level]));
    }
    return Headcount.of(workers);
  }

  private static Headcount firstBy(Task task, Comparator<Mode> order) {
    return task.modes().stream().sorted(order).findFirst().orElseThrow().formation().workers();
  }
}
