package io.ramplan.bench;

import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Load;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The annealing's decoder: each task in turn joins the tour, or opens the tour, that adds least.
 */
final class GreedyDecoder {
  private record Open(Stop last, Profile workers, int back) {}

  private final Problem problem;
  private final Load load;
  private final List<Open> tours = new ArrayList<>();

  private GreedyDecoder(Problem problem) {
    this.problem = problem;
    this.load = new Load(problem);
  }

  /** The problem's tasks must all be soft, and its workforce constant. */
  static List<Column> decode(Problem problem, List<Integer> order, Crew[] crews) {
    GreedyDecoder decoder = new GreedyDecoder(problem);
    order.forEach(task -> decoder.place(task, crews[task]));
    return decoder.tours.stream()
        .map(tour -> new Column(problem.close(tour.last), tour.workers))
        .toList();
  }

  private void place(int task, Crew crew) {
    Open best = newTour(task, crew);
    double least = best.last.cost;
    int joins = -1;
    for (int index = 0; index < tours.size(); index++) {
      Open tour = tours.get(index);
      int duration = tour.last.crew.duration[task];
      if (duration > 0 && problem.costOfFinishing(task, tour.last.mean + duration) <= least) {
        Stop stop = Objects.requireNonNull(problem.extend(tour.last, task));
        int back = problem.back(stop);
        boolean asked = tour.last.crew.index == crew.index;
        double added = stop.cost - tour.last.cost;
        if ((added < least || (asked && added == least))
            && load.fits(tour.workers, tour.back, back)) {
          best = new Open(stop, tour.workers, back);
          least = added;
          joins = index;
        }
      }
    }
    if (joins >= 0) {
      Open before = tours.remove(joins);
      load.remove(before.workers, before.last.leave, before.back);
    }
    tours.add(best);
    load.add(best.workers, best.last.leave, best.back);
  }

  private Open newTour(int task, Crew crew) {
    int opens = Math.max(0, problem.earliestStart[task]);
    int leave = Math.max(0, opens - problem.legFromDepot(opens, task).planned);
    while (true) {
      int finish =
          Math.max(opens, leave + problem.legFromDepot(leave, task).planned) + crew.duration[task];
      int blocked = load.lastShortage(crew.base(), leave, finish);
      if (blocked < 0) {
        Stop stop = Objects.requireNonNull(problem.extend(problem.start(crew, leave), task));
        Profile workers = load.weakestThatFits(crew, leave, problem.back(stop));
        if (workers != null) {
          return new Open(stop, workers, problem.back(stop));
        }
      }
      leave = Math.max(leave, blocked) + 1;
    }
  }
}
