package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the hard tasks that no team could serve without a breach, even with no other to serve. */
public final class LostTasks {
  private LostTasks() {}

  public static List<String> of(Problem problem) {
    Draft empty = new Draft(problem);
    return IntStream.range(0, problem.tasks)
        .filter(task -> !problem.soft[task] && !new Insertion(empty, task, 0).isPossible())
        .mapToObj(task -> problem.instance.tasks().get(task).id())
        .toList();
  }
}
