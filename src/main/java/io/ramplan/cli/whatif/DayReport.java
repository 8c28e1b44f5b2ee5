package io.ramplan.cli.whatif;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.simulation.day.DayRun;
import io.ramplan.simulation.day.Outcome;
import io.ramplan.simulation.day.Policy;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints how each policy's day went, over all of an airport's stations. */
final class DayReport {
  private static final String ROW = "%-8s %8s %6s %6s %8s %9s %8s %10s %14s %9s %7s%n";
  private static final int MOST_SHOWN = 5;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final long seed;
  private final List<String> synthetic =
      new ArrayList<>(List.of("apron", "roster", "drives", "estimates", "gate changes"));
  private final StringBuilder rows = new StringBuilder();
  private final StringBuilder loads = new StringBuilder();

  DayReport(PrintWriter out, PrintWriter err, boolean json, boolean syntheticFlights, long seed) {
    this.out = out;
    this.err = err;
    this.json = json;
    this.seed = seed;
    synthetic.add(syntheticFlights ? "flights" : "missing aircraft types");
  }

  void add(Policy policy, List<DayRun.Report> runs, Duration elapsed) {
    Outcome day = runs.stream().map(DayRun.Report::outcome).reduce(Outcome::plus).orElseThrow();
    int faults = warn("audit", runs.stream().flatMap(run -> run.faults().stream()).toList());
    int failures =
        warn(
            "a solve or fit failed",
            runs.stream().flatMap(run -> run.failures().stream()).toList());
    List<DayRun.Load> days =
        IntStream.range(0, runs.get(0).days().size())
            .mapToObj(
                index ->
                    runs.stream()
                        .map(run -> run.days().get(index))
                        .reduce(DayRun.Load::plus)
                        .orElseThrow())
            .toList();
    if (json) {
      ObjectNode line =
          JsonNodeFactory.instance
              .objectNode()
              .put("policy", policy.label())
              .put("workers", day.workers())
              .put("tasks", day.tasks())
              .put("late", day.late())
              .put("changes", day.changes())
              .put("unserved", day.unserved())
              .put("teams", day.teams())
              .put("cost", Math.round(day.cost()))
              .put("promised", day.promised())
              .put("promisesKept", day.promisesKept())
              .put("overruns", day.overruns())
              .put("auditFaults", policy == Policy.FIXED ? null : faults)
              .put(
                  "auditOverruns",
                  policy == Policy.FIXED
                      ? null
                      : runs.stream().mapToInt(DayRun.Report::auditOverruns).sum())
              .put("failures", failures)
              .put("seed", seed)
              .put("seconds", elapsed.toMillis() / 1000.0);
      synthetic.forEach(line.putArray("synthetic")::add);
      ArrayNode byDay = line.putArray("days");
      days.forEach(
          load ->
              byDay
                  .addObject()
                  .put("replans", load.replans())
                  .put("millisPerReplan", load.millisPerReplan())
                  .put("entries", load.entries())
                  .put("observations", load.observations()));
      out.println(line);
      return;
    }
    rows.append(
        ROW.formatted(
            policy.label(),
            day.workers(),
            day.tasks(),
            day.late(),
            percent(day.tasks() - day.late(), day.tasks()),
            day.unserved(),
            day.changes(),
            Math.round(day.cost()),
            percent(day.promisesKept(), day.promised()),
            day.overruns(),
            policy == Policy.FIXED ? "-" : faults));
    for (int index = 0; days.size() > 1 && index < days.size(); index++) {
      DayRun.Load load = days.get(index);
      loads.append(
          String.format(
              Locale.ROOT,
              "%-8s day %2d: %d re-plans of %.1f ms; %d entries and %d observations stored%n",
              policy.label(),
              index + 1,
              load.replans(),
              load.millisPerReplan(),
              load.entries(),
              load.observations()));
    }
  }

  /** Prints the table in one piece, after the progress lines. */
  void close() {
    if (!json) {
      out.printf(
          ROW,
          "policy",
          "workers",
          "tasks",
          "late",
          "on time",
          "unserved",
          "changes",
          "cost",
          "promises kept",
          "overruns",
          "faults");
      out.println(rows.append(loads.isEmpty() ? "" : System.lineSeparator()).append(loads));
      out.println("Synthetic, from seed " + seed + ": " + String.join(", ", synthetic) + ".");
    }
  }

  private int warn(String kind, List<String> problems) {
    problems.stream().limit(MOST_SHOWN).forEach(problem -> err.println(kind + ": " + problem));
    return problems.size();
  }

  private static String percent(int part, int whole) {
    return whole == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
  }
}
