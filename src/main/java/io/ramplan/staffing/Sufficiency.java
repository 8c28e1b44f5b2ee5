package io.ramplan.staffing;

import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.Task;
import io.ramplan.model.Workforce;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a workforce has any plan without a breach. Adding or promoting a worker never loses a
 * plan, so each answer also settles every stronger or weaker workforce.
 */
final class Sufficiency {
  enum Verdict {
    ENOUGH,
    TOO_FEW,
    UNDECIDED
  }

  private final Instance costless;
  private final SolveOptions options;
  private final BiConsumer<Headcount, Status> progress;
  private final Map<Headcount, Plan> enough = new LinkedHashMap<>();
  private final List<Headcount> tooFew = new ArrayList<>();
  private final Set<Headcount> undecided = new HashSet<>();

  Sufficiency(Instance instance, SolveOptions options, BiConsumer<Headcount, Status> progress) {
    // With nothing to cost, the first plan found ends the search.
    this.costless =
        instance.toBuilder()
            .tasks(instance.tasks().stream().map(Sufficiency::weightless).toList())
            .build();
    this.options = options;
    this.progress = progress;
  }

  Verdict of(Headcount workers) {
    if (enough.keySet().stream().anyMatch(workers::canForm)) {
      return Verdict.ENOUGH;
    }
    if (tooFew.stream().anyMatch(known -> known.canForm(workers))) {
      return Verdict.TOO_FEW;
    }
    return undecided.contains(workers) ? Verdict.UNDECIDED : solve(workers);
  }

  /** The plan that a solve found and that needs exactly these workers. */
  Plan planFor(Headcount workers) {
    return Objects.requireNonNull(enough.get(workers));
  }

  private Verdict solve(Headcount workers) {
    Plan start = nearestPlan(workers);
    Solution solution =
        Solver.solve(
            costless.toBuilder().workforce(Workforce.constant(workers)).build(),
            start == null ? options : options.withPrevious(start));
    progress.accept(workers, solution.plan().isPresent() ? Status.FEASIBLE : solution.status());
    if (solution.evaluation().isPresent()) {
      Lean lean = Lean.of(solution.evaluation().get(), workers.levels());
      enough.put(lean.workers(), lean.plan());
      enough.putIfAbsent(workers, solution.evaluation().get().plan());
      return Verdict.ENOUGH;
    }
    if (solution.status() == Status.INFEASIBLE) {
      tooFew.add(workers);
      return Verdict.TOO_FEW;
    }
    undecided.add(workers);
    return Verdict.UNDECIDED;
  }

  /** The known plan that these workers fall least short of. */
  private @Nullable Plan nearestPlan(Headcount workers) {
    return enough.entrySet().stream()
        .min(Comparator.comparingInt(known -> shortfall(workers, known.getKey())))
        .map(Map.Entry::getValue)
        .orElse(null);
  }

  private static int shortfall(Headcount workers, Headcount need) {
    return IntStream.range(0, need.levels())
        .map(level -> Math.max(0, need.atLeast(level) - workers.atLeast(level)))
        .sum();
  }

  private static Task weightless(Task task) {
    return new Task(
        task.id(),
        task.place(),
        task.earliestStart(),
        task.latestFinish(),
        task.hardLatestFinish(),
        0,
        task.modes());
  }
}
