package io.ramplan.cli.solve;

import io.ramplan.formats.TextTable;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.LevelNames;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.Visit;
import io.ramplan.solver.Solution;
import io.ramplan.solver.Status;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.StringJoiner;

/** Prints solve results for a person: a line per case and, for a single case, its tours. */
final class SolveTable {
  private static final String CASE = "%-28s %8s  %-18s %-11s %10s %10s %7s %8s%n";
  private static final String TOUR = "%5s %6s  %-14s %s%n";

  private final PrintWriter out;
  private final boolean withTours;
  private boolean headed;

  SolveTable(PrintWriter out, boolean withTours) {
    this.out = out;
    this.withTours = withTours;
  }

  void print(Case of, Solution solution) {
    if (!headed) {
      headed = true;
      out.printf(
          CASE,
          "instance",
          "strength",
          "workers",
          "status",
          "objective",
          "bound",
          "gap",
          "seconds");
    }
    PlanEvaluation plan = solution.evaluation().orElse(null);
    LevelNames levels = new LevelNames(of.file().levels());
    out.printf(
        CASE,
        TextTable.printable(of.file().name()),
        of.strength() == null ? "-" : of.strength(),
        levels.text(of.instance().workforce().at(0)),
        ResultJson.word(solution.status()),
        plan == null ? "-" : format("%.2f", plan.objective()),
        solution.status() == Status.INFEASIBLE ? "-" : format("%.2f", solution.lowerBound()),
        plan == null ? "-" : format("%.1f%%", 100 * solution.gap()),
        format("%.2f", solution.elapsed().toNanos() / 1e9));
    if (withTours && plan != null) {
      printTours(levels, plan);
    } else if (withTours) {
      out.println(
          solution.status() == Status.INFEASIBLE
              ? "\nNo plan keeps every rule. Unless some team cannot be formed at all, --best-effort"
                  + " gives one that breaches windows."
              : "\nNeither a plan nor a proof was found in time. Try a longer --time-limit.");
    }
  }

  private void printTours(LevelNames levels, PlanEvaluation plan) {
    out.println();
    out.printf(
        TOUR, "leave", "return", "workers", "tasks (median finish, chance of being on time)");
    for (TourEvaluation tour : plan.tours()) {
      StringJoiner visits = new StringJoiner(" > ");
      for (Visit visit : tour.visits()) {
        visits.add(
            String.format(
                Locale.ROOT,
                "%s (%d, %d%%%s)",
                TextTable.printable(visit.task().id()),
                visit.finish().median(),
                (int) (100 * visit.onTimeProbability() + 1e-6),
                visit.breached() ? ", BREACHED" : ""));
      }
      out.printf(
          TOUR, tour.tour().leave(), tour.back(), levels.text(tour.tour().workers()), visits);
    }
    if (!plan.breachedTasks().isEmpty()) {
      out.printf(
          "%nBreached tasks: %d. Their price of %s counts in the bound and the gap, not in the objective.%n",
          plan.breachedTasks().size(), format("%.2f", plan.breachPrice()));
    }
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
