package io.ramplan.cli.whatif;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.TextTable;
import io.ramplan.formats.instance.ResultJson;
import io.ramplan.simulation.plan.Delays;
import io.ramplan.simulation.plan.Estimate;
import io.ramplan.simulation.plan.Scenarios;
import io.ramplan.simulation.plan.SimulatedPlan;
import io.ramplan.simulation.plan.TaskOutcome;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code simulate} found for one plan, for a person or for a program. */
record SimulateReport(
    Path path,
    Scenarios scenarios,
    double exactObjective,
    SimulatedPlan played,
    @Nullable SimulatedPlan first) {

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("plan", path.toString())
        .put("scenarios", scenarios.count())
        .put("seed", scenarios.seed());
    put(json, "objective", played.objective());
    put(json, "objectiveWithoutPenalties", played.objectiveWithoutPenalties());
    json.put("exactObjective", ResultJson.rounded(exactObjective));
    if (first != null) {
      put(json, "objectiveAboveFirst", played.objectiveAbove(first));
    }
    put(json, "meanServiceLevel", played.meanServiceLevel());
    put(json, "minServiceLevel", played.minServiceLevel());
    put(json, "meanDelay", played.meanDelay());
    put(json, "waitingTours", played.waitingTours());
    put(json, played.delays());
    ArrayNode tasks = json.putArray("byTask");
    for (TaskOutcome task : played.tasks()) {
      ObjectNode entry = tasks.addObject().put("task", task.task().id());
      put(entry, "serviceLevel", task.serviceLevel());
      entry.put("timesPastHardLatestFinish", task.timesPastHardLatestFinish());
      put(entry, task.delays());
    }
    return json.toString();
  }

  String text() {
    TextTable figures = new TextTable("", "mean", "95% interval");
    number(figures, "objective", played.objective());
    number(figures, "  without penalties", played.objectiveWithoutPenalties());
    figures.add("  exact, if no tour waits", format("%.2f", exactObjective), "");
    if (first != null) {
      number(figures, "  above the first plan's", played.objectiveAbove(first));
    }
    share(figures, "service level", played.meanServiceLevel());
    share(figures, "  of the worst task", played.minServiceLevel());
    number(figures, "tours that wait for workers", played.waitingTours());
    if (played.delays().count() > 0) {
      number(figures, "steps of a delay", played.meanDelay());
    }
    return String.format(
        Locale.ROOT,
        "%s: %,d scenarios, seed %d\n\n%s\n%s",
        TextTable.printable(path.toString()),
        scenarios.count(),
        scenarios.seed(),
        figures.plain(),
        lateTasks());
  }

  private String lateTasks() {
    List<TaskOutcome> late =
        played.tasks().stream()
            .filter(task -> task.timesLate() > 0)
            .sorted(Comparator.comparingInt(task -> -task.timesLate()))
            .toList();
    TextTable table =
        new TextTable(
            "task", "on time", "95% interval", "median delay", "longest", "past the hard limit");
    for (TaskOutcome task : late) {
      Estimate level = task.serviceLevel();
      table.add(
          task.task().id(),
          percent(level.value()),
          percent(level.low()) + " to " + percent(level.high()),
          task.delays().quantile(0.5),
          task.delays().longest(),
          task.timesPastHardLatestFinish() + " times");
    }
    return (late.isEmpty() ? "" : table.plain())
        + "%d of %d tasks were on time in every scenario.\n"
            .formatted(played.tasks().size() - late.size(), played.tasks().size());
  }

  private static void put(ObjectNode json, String key, Estimate estimate) {
    json.put(key, ResultJson.rounded(estimate.value()));
    json.putArray(key + "Interval")
        .add(ResultJson.rounded(estimate.low()))
        .add(ResultJson.rounded(estimate.high()));
  }

  private static void put(ObjectNode json, Delays delays) {
    ObjectNode bySteps = json.putObject("delays");
    delays.bySteps().forEach((steps, times) -> bySteps.put(String.valueOf(steps), times));
  }

  private static void number(TextTable table, String name, Estimate estimate) {
    table.add(
        name,
        format("%.2f", estimate.value()),
        format("%.2f", estimate.low()) + " to " + format("%.2f", estimate.high()));
  }

  private static void share(TextTable table, String name, Estimate estimate) {
    table.add(
        name,
        percent(estimate.value()),
        percent(estimate.low()) + " to " + percent(estimate.high()));
  }

  private static String percent(double share) {
    return format("%.2f%%", 100 * share);
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
