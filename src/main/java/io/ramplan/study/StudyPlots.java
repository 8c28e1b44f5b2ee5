package io.ramplan.study;

import io.ramplan.formats.plot.Axis;
import io.ramplan.formats.plot.Chart;
import io.ramplan.formats.plot.Chart.Point;
import io.ramplan.model.Distribution;
import io.ramplan.simulation.plan.Delays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The paper's two plots, for the planners that it shows. */
public final class StudyPlots {
  private static final List<Planner> SHOWN =
      List.of(
          Planner.BEST,
          Planner.MEDIAN,
          Planner.WORST,
          Planner.stochastic(0.7),
          Planner.stochastic(0.9),
          Planner.stochastic(1));

  private StudyPlots() {}

  public static String serviceLevels(Findings findings) {
    Chart chart =
        new Chart(
            "Service levels of single tasks",
            note(findings, "Lower is better."),
            Axis.linear("service level, %", 0, 100, 1),
            Axis.powersOfTen("tasks below that level, %", -3, 2));
    for (Planner planner : SHOWN) {
      double[] levels = findings.serviceLevels(planner).toArray();
      List<Point> points = new ArrayList<>();
      for (int percent = 0; percent <= 100; percent++) {
        double limit = percent / 100.0 - Distribution.TOLERANCE;
        long below = Arrays.stream(levels).filter(level -> level < limit).count();
        if (below > 0) {
          points.add(new Point(percent, 100.0 * below / levels.length));
        }
      }
      chart.line(planner.name(), points);
    }
    return chart.svg();
  }

  public static String delays(Findings findings) {
    List<Delays> delays = SHOWN.stream().map(findings::delays).toList();
    Chart chart =
        new Chart(
            "Lengths of delays",
            note(findings, "Quartiles, and the longest."),
            Axis.names("planner", SHOWN.stream().map(Planner::name).toList()),
            Axis.linear(
                "steps past the latest finish",
                0,
                delays.stream().mapToInt(Delays::longest).max().orElseThrow(),
                1));
    for (int index = 0; index < delays.size(); index++) {
      Delays each = delays.get(index);
      if (each.count() > 0) {
        chart.box(
            index,
            new Chart.Box(
                each.quantile(0),
                each.quantile(0.25),
                each.quantile(0.5),
                each.quantile(0.75),
                each.longest()));
      }
    }
    return chart.svg();
  }

  private static String note(Findings findings, String reading) {
    return String.format(
        Locale.ROOT,
        "%,d cases, %,d scenarios each. %s",
        findings.commonCases(),
        findings.settings().scenarios(),
        reading);
  }
}
