package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the hard tasks that no team could serve without a breach, even if it had nothing else to
 * do.
 */
public final class LostTasks {
  private LostTasks() {}

  public static List<String> of(Problem problem) {
    Draft empty = new Draft(problem);
    return IntStream.range(0, problem.tasks)
        .filter(task -> !problem.soft[task] && !new Insertion(empty, task, 0, false).isPossible())
        .filter(task -> !hasShortCut(empty, task))
        .mapToObj(task -> problem.instance.tasks().get(task).id())
        .toList();
  }

  /** Without the triangle inequality, the way by another task can be the quicker one. */
  private static boolean hasShortCut(Draft empty, int task) {
    Problem problem = empty.problem;
    for (int first = 0; first < problem.tasks; first++) {
      if (first != task && problem.earliestFinish[first] < problem.latestFinish[task]) {
        for (Crew crew : problem.crews) {
          if (crew.duration[task] > 0
              && empty.extend(
                      empty.extend(problem.start(crew, empty.sureLeave(first)), first), task)
                  != null
              && empty.extend(problem.start(crew, empty.sureLeave(task)), task) == null) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
