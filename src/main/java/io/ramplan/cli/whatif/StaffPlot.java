package io.ramplan.cli.whatif;

import io.ramplan.formats.plot.Axis;
import io.ramplan.formats.plot.Chart;
import io.ramplan.formats.plot.Chart.Point;
import io.ramplan.staffing.StaffingAdvice.Staffed;
import java.util.ArrayList;
import java.util.List;

/** What further workers buy: a line for each level, and a chart for each set of tasks. */
final class StaffPlot {
  private StaffPlot() {}

  static String svg(List<StaffReport> reports) {
    return Chart.stacked(
        reports.stream().filter(StaffReport::hasAnswer).map(StaffPlot::chart).toList());
  }

  private static Chart chart(StaffReport report) {
    Staffed base = report.advice().smallest().get(0).staffed();
    List<List<Staffed>> further = report.advice().further();
    Chart chart =
        new Chart(
            "What further workers buy: " + report.subject().title(),
            "Workers of one level are added to "
                + report.levels().text(base.workers())
                + ". Lower is better.",
            Axis.linear("further workers", 0, further.get(0).size(), 1),
            Axis.linear("objective of the best plan found", 0, base.plan().objective(), 0.1));
    for (int level = 0; level < further.size(); level++) {
      List<Point> points = new ArrayList<>(List.of(new Point(0, base.plan().objective())));
      further
          .get(level)
          .forEach(step -> points.add(new Point(points.size(), step.plan().objective())));
      chart.line("level " + report.levels().names().get(level), points);
    }
    return chart;
  }
}
