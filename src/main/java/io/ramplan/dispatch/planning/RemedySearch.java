package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Looks for the fewest extra workers, and then the lowest levels, with whom a re-solve serves one
 * task in time and puts no other at risk.
 */
public final class RemedySearch {
  /** About how many solves a search takes; together they keep the station's limits. */
  private static final int SOLVES = 8;

  private final Horizon horizon;
  private final Task task;
  private final BooleanSupplier cancelled;
  private final NamedPlan present;
  private final Set<String> othersAtRisk;

  private RemedySearch(Horizon horizon, String taskId, BooleanSupplier cancelled) {
    this.horizon = horizon;
    this.task = horizon.demand(taskId).toTask(horizon.grid(), horizon.setup());
    this.cancelled = cancelled;
    this.present = Repair.best(horizon, horizon.previous());
    this.othersAtRisk = present.breached();
    othersAtRisk.remove(taskId);
  }

  /** The remedy in words. */
  public static String find(Horizon horizon, String task, BooleanSupplier cancelled) {
    return horizon.demands().containsKey(task)
        ? new RemedySearch(horizon, task, cancelled).find()
        : "none: its work has begun";
  }

  private String find() {
    int top = horizon.setup().profile().levels().size() - 1;
    int largest =
        task.modes().stream()
            .mapToInt(mode -> mode.formation().workers().total())
            .max()
            .orElseThrow();
    boolean hopeless = task.earliestFinish() > task.latestFinish();
    for (int count = 1; count <= largest && !hopeless && !cancelled.getAsBoolean(); count++) {
      int[] levels = new int[count];
      Arrays.fill(levels, top);
      Optional<NamedPlan> confirmed = confirm(levels);
      if (confirmed.isPresent()) {
        return words(lowered(levels, confirmed.get()));
      }
    }
    return present.evaluation().tours().stream()
        .flatMap(tour -> tour.visits().stream())
        .filter(visit -> visit.task().id().equals(task.id()))
        .map(
            visit ->
                "more workers were not found to help; allow it until "
                    + clock(visit.finish().max()))
        .findFirst()
        .orElse("no extra team was found to serve it in time");
  }

  private NamedPlan lowered(int[] levels, NamedPlan confirmed) {
    NamedPlan best = confirmed;
    for (int worker = 0; worker < levels.length; worker++) {
      int known = levels[worker];
      for (levels[worker] = 0; levels[worker] < known; levels[worker]++) {
        Optional<NamedPlan> lower = confirm(levels);
        if (lower.isPresent()) {
          best = lower.get();
          break;
        }
      }
    }
    return best;
  }

  private Optional<NamedPlan> confirm(int[] levels) {
    List<Person> extra =
        IntStream.range(0, levels.length)
            .mapToObj(index -> new Person(extraId(index), levels[index], null))
            .toList();
    Instance instance = horizon.instance();
    int done = Math.max(task.latestFinish(), horizon.start());
    int until =
        done
            + instance
                .travel()
                .leg(instance.travel().binAt(done), task.place(), instance.depot())
                .max()
            + 1;
    Horizon reinforced = horizon.reinforced(extra, horizon.timelyLeave(task), until, task);

    List<Proposal> others =
        horizon.previous().stream()
            .map(
                tour ->
                    tour.with(
                        tour.team(),
                        tour.tasks().stream().filter(id -> !id.equals(task.id())).toList()))
            .toList();
    NamedPlan repaired = Repair.best(reinforced, others);
    if (helps(repaired)) {
      return Optional.of(repaired);
    }
    SolveOptions options =
        SolverPlanner.options(horizon.setup().planning(), SOLVES, cancelled)
            .withPrevious(repaired.plan());
    return Solver.solve(reinforced.instance().toBuilder().softTasks(othersAtRisk).build(), options)
        .plan()
        .map(plan -> Repair.best(reinforced, SolverPlanner.proposals(reinforced, plan)))
        .filter(this::helps);
  }

  private boolean helps(NamedPlan plan) {
    return !plan.unassigned().contains(task.id())
        && present.unassigned().containsAll(plan.unassigned())
        && plan.brokenPins().isEmpty()
        && othersAtRisk.containsAll(plan.breached());
  }

  /** Names the extra workers that the plan really uses, and for how long. */
  private String words(NamedPlan plan) {
    Set<Person> used = new HashSet<>();
    int from = Integer.MAX_VALUE;
    int until = Integer.MIN_VALUE;
    for (NamedTour tour : plan.tours()) {
      List<Person> extra = tour.people().stream().filter(person -> person.id().isBlank()).toList();
      if (!extra.isEmpty()) {
        used.addAll(extra);
        from = Math.min(from, tour.tour().leave());
        until = Math.max(until, tour.back());
      }
    }
    if (used.isEmpty()) {
      return "no more workers: another plan serves it in time, with more delay or change elsewhere";
    }
    StringJoiner who = new StringJoiner(" and ");
    horizon
        .setup()
        .byLevel(Person.count(used, horizon.setup().profile().levels().size()))
        .forEach(
            (level, count) ->
                who.add(
                    count == 1
                        ? "one more level " + level + " worker"
                        : count + " more level " + level + " workers"));
    return who + " from " + clock(from) + " to " + clock(until);
  }

  /** A blank id, which no real worker can have. */
  private static String extraId(int index) {
    return " ".repeat(index + 1);
  }

  private String clock(int step) {
    return horizon.setup().clockTime(horizon.grid().time(step));
  }
}
