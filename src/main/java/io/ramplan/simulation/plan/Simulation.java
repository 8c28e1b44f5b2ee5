package io.ramplan.simulation.plan;

import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's simulation. Tours leave in the order of their planned times, each once its workers
 * are really back. A drive is drawn from the bin of the step at which it really starts.
 */
public final class Simulation {
  private Simulation() {}

  /** Plays a plan whose tours all leave the depot, with a workforce that does not change. */
  public static SimulatedPlan run(Instance instance, Plan plan, Scenarios scenarios) {
    List<Tour> tours = plan.tours().stream().sorted(Comparator.comparingInt(Tour::leave)).toList();
    SimulatedPlan result = new SimulatedPlan(instance.tasks(), scenarios.count());
    for (int scenario = 0; scenario < scenarios.count(); scenario++) {
      CertainTravel travel = scenarios.travel(instance, scenario);
      Depot depot = new Depot(instance.workforce().at(instance.horizonStart()));
      for (Tour tour : tours) {
        int now = depot.send(tour.workers(), tour.leave());
        if (now > tour.leave()) {
          result.countWait(scenario);
        }
        String place = instance.depot();
        for (String id : tour.tasks()) {
          Task task = instance.task(id);
          int start = Math.max(now + travel.steps(now, place, task.place()), task.earliestStart());
          now = start + task.durationWith(tour.formation()).orElseThrow();
          place = task.place();
          result.countFinish(scenario, task, now);
        }
        depot.receive(tour.workers(), now + travel.steps(now, place, instance.depot()));
      }
    }
    return result;
  }
}
