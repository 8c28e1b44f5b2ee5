package io.ramplan.cli.fit;

import io.ramplan.formats.plot.Axis;
import io.ramplan.formats.plot.Chart;
import io.ramplan.formats.plot.Chart.Point;
import io.ramplan.travel.holdout.Holdout;
import io.ramplan.travel.holdout.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The calibration plot: by how much each method's coverage misses each level. */
final class FitPlot {
  private FitPlot() {}

  static String svg(Holdout holdout) {
    double range =
        holdout.scores().values().stream()
            .flatMap(List::stream)
            .mapToDouble(score -> Math.abs(score.coverage() - score.level()))
            .reduce(chance(holdout, 0.5), Math::max);
    Chart chart =
        new Chart(
            String.format(Locale.ROOT, "Calibration on %,d held-out trips", holdout.heldOut()),
            "Below zero, trips overrun more often than predicted. Grey: chance (95%).",
            Axis.linear("level", 0, 1, 0.1),
            Axis.linear("coverage less level", -range, range, 0.01));
    List<Point> outline = new ArrayList<>();
    for (int percent = -100; percent <= 100; percent += 2) {
      double level = Math.abs(percent) / 100.0;
      outline.add(new Point(level, Math.signum(percent) * chance(holdout, level)));
    }
    chart.area(outline);
    for (Method method : Method.values()) {
      chart.line(
          FitReport.title(method),
          Holdout.LEVELS.stream()
              .map(level -> new Point(level, holdout.score(method, level).coverage() - level))
              .toList());
    }
    return chart.svg();
  }

  private static double chance(Holdout holdout, double level) {
    return 1.96 * Math.sqrt(level * (1 - level) / holdout.heldOut());
  }
}
