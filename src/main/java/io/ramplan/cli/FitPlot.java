package io.ramplan.cli;

import io.ramplan.travel.holdout.Holdout;
import io.ramplan.travel.holdout.Method;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The calibration plot, as SVG: by how much each method's coverage misses each level. */
final class FitPlot {
  private static final int LEFT = 70;
  private static final int TOP = 60;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 320;

  private final Holdout holdout;
  private final double range;
  private final StringBuilder svg = new StringBuilder();

  private FitPlot(Holdout holdout) {
    this.holdout = holdout;
    double worst =
        holdout.scores().values().stream()
            .flatMap(List::stream)
            .mapToDouble(score -> Math.abs(score.coverage() - score.level()))
            .reduce(chance(0.5), Math::max);
    this.range = Math.ceil(worst / 0.04) * 0.04;
  }

  static String svg(Holdout holdout) {
    return new FitPlot(holdout).draw();
  }

  private String draw() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 700 440' width='700' height='440' font-family='sans-serif' font-size='13' role='img'>");
    add("<title>Calibration of travel-time quantiles</title>");
    add("<rect width='700' height='440' fill='white'/>");
    add(
        "<text x='%d' y='24' font-size='17'>Calibration on %,d held-out trips</text>",
        LEFT, holdout.heldOut());
    add(
        "<text x='%d' y='44'>Below zero, trips overrun more often than predicted. Grey: chance (95%%).</text>",
        LEFT);
    drawChance();
    drawAxes();
    int legendY = TOP + 10;
    for (Method method : Method.values()) {
      String points =
          Holdout.LEVELS.stream()
              .map(level -> point(level, holdout.score(method, level).coverage() - level))
              .collect(Collectors.joining(" "));
      add("<polyline points='%s' fill='none' %s/>", points, stroke(method));
      add("<path d='M%d %d h36' %s/>", LEFT + WIDTH + 16, legendY, stroke(method));
      add("<text x='%d' y='%d'>%s</text>", LEFT + WIDTH + 58, legendY + 4, FitReport.title(method));
      legendY += 22;
    }
    return svg.append("</svg>\n").toString();
  }

  private void drawChance() {
    StringJoiner outline = new StringJoiner(" ");
    for (int percent = -100; percent <= 100; percent += 2) {
      double level = Math.abs(percent) / 100.0;
      outline.add(point(level, Math.signum(percent) * chance(level)));
    }
    add("<polygon points='%s' fill='#e8e8e8'/>", outline);
  }

  private void drawAxes() {
    for (int tick = -2; tick <= 2; tick++) {
      double miss = range * tick / 2;
      add("<path d='M%s h%d' stroke='%s'/>", point(0, miss), WIDTH, tick == 0 ? "#444" : "#ccc");
      add("<text x='%d' y='%.1f' text-anchor='end'>%+.2f</text>", LEFT - 6, y(miss) + 4, miss);
    }
    for (int tenth = 0; tenth <= 10; tenth++) {
      add(
          "<text x='%d' y='%d' text-anchor='middle'>%.1f</text>",
          LEFT + WIDTH * tenth / 10, TOP + HEIGHT + 20, tenth / 10.0);
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>level</text>",
        LEFT + WIDTH / 2, TOP + HEIGHT + 42);
    add(
        "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>coverage less level</text>",
        TOP + HEIGHT / 2);
  }

  /** Lines differ in their dashes too, so that colour is not needed. */
  private static String stroke(Method method) {
    return switch (method) {
      case QUANTILE_REGRESSION -> "stroke='#0060a8' stroke-width='3'";
      case CONSTANT -> "stroke='#666' stroke-width='1.5' stroke-dasharray='2 3'";
      case PER_PAIR -> "stroke='#c45500' stroke-width='1.5' stroke-dasharray='8 4'";
      case POOLED_RESIDUALS -> "stroke='#00795a' stroke-width='1.5' stroke-dasharray='8 3 2 3'";
    };
  }

  private double chance(double level) {
    return 1.96 * Math.sqrt(level * (1 - level) / holdout.heldOut());
  }

  private String point(double level, double miss) {
    return String.format(Locale.ROOT, "%.1f,%.1f", LEFT + WIDTH * level, y(miss));
  }

  private double y(double miss) {
    return TOP + HEIGHT * (1 - miss / range) / 2;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
