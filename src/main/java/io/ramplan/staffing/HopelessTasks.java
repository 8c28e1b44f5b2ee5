package io.ramplan.staffing;

import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The tasks that even their fastest team, straight from the depot, would breach. */
final class HopelessTasks {
  private final Instance instance;
  private final List<String> ids = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();

  HopelessTasks(Instance instance) {
    this.instance = instance;
    for (Task task : instance.tasks()) {
      Visit best = bestVisit(task);
      if (best.breached()) {
        ids.add(task.id());
      }
      tasks.add(best.breached() ? dueAt(task, best.finish()) : task);
    }
  }

  List<String> ids() {
    return List.copyOf(ids);
  }

  /** The instance, with each of them due when that team would finish it. */
  Instance givenTime() {
    return instance.toBuilder().tasks(tasks).build();
  }

  private Visit bestVisit(Task task) {
    Formation fastest =
        task.modes().stream()
            .min(Comparator.comparingInt(Mode::duration))
            .orElseThrow()
            .formation();
    Visit best = visit(task, fastest, instance.horizonStart());
    for (int leave = instance.horizonStart() + 1;
        leave <= task.earliestStart() && best.breached();
        leave++) {
      Visit visit = visit(task, fastest, leave);
      if (!visit.breached() || visit.finish().mean() < best.finish().mean()) {
        best = visit;
      }
    }
    return best;
  }

  private Visit visit(Task task, Formation formation, int leave) {
    Tour tour = new Tour(formation, formation.workers(), leave, List.of(task.id()));
    return TourEvaluation.of(instance, tour).visits().get(0);
  }

  private Task dueAt(Task task, Distribution finish) {
    return new Task(
        task.id(),
        task.place(),
        task.earliestStart(),
        Math.max(task.latestFinish(), finish.quantile(instance.serviceLevel())),
        Math.max(task.hardLatestFinish(), finish.max()),
        task.weight(),
        task.modes());
  }
}
