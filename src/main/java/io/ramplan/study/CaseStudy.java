package io.ramplan.study;

import io.ramplan.formats.instance.Case;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.simulation.plan.SimulatedPlan;
import io.ramplan.simulation.plan.Simulation;
import io.ramplan.simulation.plan.TaskOutcome;
import io.ramplan.solver.Solution;
import io.ramplan.solver.SolveOptions;
import io.ramplan.solver.Solver;
import io.ramplan.solver.Status;
import io.ramplan.study.CaseResult.Foresight;
import io.ramplan.study.CaseResult.Played;
import io.ramplan.study.CaseResult.Trial;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one case with every planner, and plays each plan on the same scenarios. */
final class CaseStudy {
  private final Instance instance;
  private final StudySettings settings;

  private CaseStudy(Instance instance, StudySettings settings) {
    this.instance = instance;
    this.settings = settings;
  }

  static CaseResult run(Case problem, StudySettings settings) {
    CaseStudy study = new CaseStudy(problem.instance(), settings);
    Solution cautious = study.solve(Planner.WORST, null);
    // Without time bins that plan suits every planner, so that none ends empty-handed.
    Plan safe = cautious.plan().orElse(null);
    Map<String, Trial> trials = new LinkedHashMap<>();
    for (Planner planner : Planner.ALL) {
      Solution solution = planner.equals(Planner.WORST) ? cautious : study.solveOr(planner, safe);
      trials.put(
          planner.name(),
          new Trial(solution.status(), solution.evaluation().map(study::play).orElse(null)));
    }
    return new CaseResult(
        problem.file().name(),
        problem.strength(),
        Digest.of(problem.instance()),
        problem.instance().serviceLevel(),
        trials,
        safe == null || settings.foreseen() == 0 ? null : study.foresee(safe));
  }

  /** Starts cold, since a cautious start would break a bold planner's ties towards caution. */
  private Solution solveOr(Planner planner, @Nullable Plan fallback) {
    Solution cold = solve(planner, null);
    return cold.status() == Status.UNKNOWN && fallback != null ? solve(planner, fallback) : cold;
  }

  private Solution solve(Planner planner, @Nullable Plan start) {
    SolveOptions options = settings.options();
    return Solver.solve(
        planner.view(instance), start == null ? options : options.withPrevious(start));
  }

  private Played play(PlanEvaluation plan) {
    SimulatedPlan played = Simulation.run(instance, plan.plan(), settings.draws());
    return new Played(
        plan.objective(),
        played.objective().value(),
        played.objectiveWithoutPenalties().value(),
        IntStream.range(0, settings.foreseen())
            .mapToDouble(played::objectiveIn)
            .average()
            .orElse(0),
        played.tasks().stream().map(TaskOutcome::timesLate).toList(),
        played.delays().bySteps(),
        played.tasks().stream().anyMatch(task -> task.timesPastHardLatestFinish() > 0));
  }

  /** Like any other plan in one scenario, a foreseeing one may be late, up to the hard limit. */
  private @Nullable Foresight foresee(Plan start) {
    Instance lenient = instance.toBuilder().serviceLevel(0).build();
    double objective = 0;
    double bound = 0;
    int proven = 0;
    for (int scenario = 0; scenario < settings.foreseen(); scenario++) {
      Solution solution =
          Solver.solve(
              settings.draws().foreseen(lenient, scenario), settings.options().withPrevious(start));
      if (solution.evaluation().isEmpty()) {
        return null;
      }
      objective += solution.evaluation().get().objective();
      bound += solution.lowerBound();
      proven += solution.status() == Status.OPTIMAL ? 1 : 0;
    }
    return new Foresight(objective / settings.foreseen(), bound / settings.foreseen(), proven);
  }
}
