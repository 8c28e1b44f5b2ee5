package io.ramplan.study;

import io.ramplan.formats.TextTable;
import io.ramplan.simulation.plan.Estimate;
import io.ramplan.solver.Status;
import io.ramplan.study.CaseResult.Foresight;
import io.ramplan.study.CaseResult.Played;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The paper's two tables, as Markdown that also reads well in a terminal. */
public final class StudyTables {
  private final Findings findings;

  private StudyTables(Findings findings) {
    this.findings = findings;
  }

  public static String markdown(Findings findings) {
    StudyTables tables = new StudyTables(findings);
    return tables.feasibility() + "\n" + tables.worth();
  }

  private String feasibility() {
    TextTable table =
        new TextTable(
            "Planner",
            "Plans",
            "Optimal",
            "Undecided",
            "Keep the service level",
            "Keep the hard limit",
            "Keep both");
    for (Planner planner : Planner.ALL) {
      Predicate<CaseResult> served = each -> findings.tasksBelowServiceLevel(planner, each) == 0;
      Predicate<CaseResult> bounded = each -> !each.played(planner).passedHardLatestFinish();
      table.add(
          planner.name(),
          findings.plans(planner, each -> true),
          findings.count(planner, Status.OPTIMAL),
          findings.count(planner, Status.UNKNOWN),
          findings.plans(planner, served),
          findings.plans(planner, bounded),
          findings.plans(planner, served.and(bounded)));
    }
    return String.format(
        Locale.ROOT,
        "## Feasibility\n\n%,d cases. Each plan was played on %,d scenarios. A case with no plan is proven infeasible,\nunless it is undecided.\n\n%s",
        findings.cases(),
        findings.settings().scenarios(),
        table.markdown());
  }

  private String worth() {
    String heading = "## Objective and service level\n\n";
    if (findings.commonCases() == 0) {
      return heading + "No case has a plan from every planner, so they cannot be compared.\n";
    }
    TextTable table =
        new TextTable(
            "Planner",
            "Expected",
            "Objective",
            "No penalties",
            "Service level",
            "SD",
            "Lowest",
            "Tasks below",
            "VSS",
            "EVPI");
    for (Planner planner : Planner.ALL) {
      double[] byCase = findings.meanServiceLevels(planner).toArray();
      table.add(
          planner.name(),
          number(findings.mean(planner, Played::planned)),
          number(findings.mean(planner, Played::objective)),
          number(findings.mean(planner, Played::withoutPenalties)),
          percent(findings.serviceLevels(planner).average().orElse(1)),
          number(100 * new StandardDeviation().evaluate(byCase)),
          percent(findings.serviceLevels(planner).min().orElse(1)),
          percent(findings.shareBelowServiceLevel(planner)),
          planner.isStochastic() ? estimate(findings.valueOfStochasticSolution(planner)) : "",
          planner.isStochastic() ? estimate(findings.valueOfPerfectInformation(planner)) : "");
    }
    return String.format(
        Locale.ROOT,
        """
        %sMeans over the %,d cases for which every planner has a plan. SD is between the cases' mean
        service levels, in points. VSS is the saving against the mean planner, and EVPI what knowing the
        scenario would save. Their 95%% intervals treat the cases as independent.

        %s%s""",
        heading,
        findings.commonCases(),
        table.markdown(),
        sample());
  }

  private String sample() {
    if (findings.foreseenCases() == 0) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "\nEVPI rests on the first %d scenarios of %,d cases. %,d of those %,d solves are optimal; the\nothers' gaps could add at most %.2f to it.\n",
        findings.settings().foreseen(),
        findings.foreseenCases(),
        findings.foresights().mapToInt(Foresight::proven).sum(),
        findings.foreseenCases() * findings.settings().foreseen(),
        findings
            .foresights()
            .mapToDouble(each -> each.objective() - each.lowerBound())
            .average()
            .orElseThrow());
  }

  private static String estimate(Estimate estimate) {
    double margin = estimate.high() - estimate.value();
    return number(estimate.value()) + (Double.isFinite(margin) ? " ± " + number(margin) : "");
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.2f", value);
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "" : number(100 * share) + "%";
  }
}
