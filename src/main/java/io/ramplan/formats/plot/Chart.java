package io.ramplan.formats.plot;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Lines, areas and boxes between two axes. Lines differ in their dashes as well as in colour. */
public final class Chart {
  private static final int WHOLE_WIDTH = 780;
  private static final int WHOLE_HEIGHT = 440;
  private static final int LEFT = 70;
  private static final int TOP = 64;
  private static final int WIDTH = 520;
  private static final int HEIGHT = 320;
  private static final int BOX = 20;
  private static final List<String> COLOURS =
      List.of("#0060a8", "#c45500", "#00795a", "#555555", "#a03a8c", "#8a6d00", "#000000");
  private static final List<String> DASHES =
      List.of("none", "8 4", "8 3 2 3", "2 3", "14 4", "4 2", "12 3 2 3 2 3", "1 6");

  /** A place in the units of the axes. */
  public record Point(double x, double y) {}

  /** The least value, the three quartiles and the largest value of a sample. */
  public record Box(double least, double lower, double median, double upper, double most) {}

  private final Axis across;
  private final Axis up;
  private final StringBuilder svg = new StringBuilder();
  private int lines;

  public Chart(String title, String note, Axis across, Axis up) {
    this.across = across;
    this.up = up;

    add("<title>%s</title>", escaped(title));
    add("<rect width='%d' height='%d' fill='white'/>", WHOLE_WIDTH, WHOLE_HEIGHT);
    add("<text x='%d' y='24' font-size='17'>%s</text>", LEFT, escaped(title));
    add("<text x='%d' y='44'>%s</text>", LEFT, escaped(note));
    drawAxes();
  }

  public void line(String name, List<Point> points) {
    String stroke =
        "fill='none' stroke-width='2' stroke='%s' stroke-dasharray='%s'"
            .formatted(COLOURS.get(lines % COLOURS.size()), DASHES.get(lines % DASHES.size()));
    int legend = TOP + 10 + 22 * lines++;
    add("<polyline points='%s' %s/>", places(points), stroke);
    add("<path d='M%d %d h36' %s/>", LEFT + WIDTH + 16, legend, stroke);
    add("<text x='%d' y='%d'>%s</text>", LEFT + WIDTH + 58, legend + 4, escaped(name));
  }

  public void area(List<Point> outline) {
    add("<polygon points='%s' fill-opacity='0.1'/>", places(outline));
  }

  public void box(double at, Box box) {
    double left = x(at) - BOX;
    add("<path d='M%.1f %.1f V%.1f' stroke='#444'/>", x(at), y(box.least()), y(box.most()));
    add("<path d='M%.1f %.1f h%d' stroke='#444'/>", x(at) - BOX / 2.0, y(box.most()), BOX);
    add(
        "<path d='M%.1f %.1f h%d V%.1f H%.1f z' fill='#cfe3f3' stroke='#0060a8'/>",
        left, y(box.lower()), 2 * BOX, y(box.upper()), left);
    add(
        "<path d='M%.1f %.1f h%d' stroke='#0060a8' stroke-width='3'/>",
        left, y(box.median()), 2 * BOX);
  }

  public String svg() {
    return stacked(List.of(this));
  }

  /** One SVG with these charts below each other. */
  public static String stacked(List<Chart> charts) {
    StringBuilder all =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$d %2$d' width='%1$d' height='%2$d' font-family='sans-serif' font-size='13' role='img'>\n",
                WHOLE_WIDTH,
                WHOLE_HEIGHT * charts.size()));
    for (int index = 0; index < charts.size(); index++) {
      all.append("<g transform='translate(0 " + WHOLE_HEIGHT * index + ")'>\n")
          .append(charts.get(index).svg)
          .append("</g>\n");
    }
    return all + "</svg>\n";
  }

  private void drawAxes() {
    for (Axis.Tick tick : up.ticks()) {
      double y = y(tick.value());
      add(
          "<path d='M%d %.1f h%d' stroke='%s'/>",
          LEFT, y, WIDTH, tick.value() == 0 ? "#444" : "#ddd");
      add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT - 6, y + 4, escaped(tick.label()));
    }
    for (Axis.Tick tick : across.ticks()) {
      centred(x(tick.value()), TOP + HEIGHT + 20, tick.label());
    }
    centred(LEFT + WIDTH / 2.0, TOP + HEIGHT + 44, across.title());
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        TOP + HEIGHT / 2, escaped(up.title()));
  }

  private void centred(double x, int y, String text) {
    add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, y, escaped(text));
  }

  private String places(List<Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())))
        .collect(Collectors.joining(" "));
  }

  private double x(double value) {
    return LEFT + WIDTH * across.position(value);
  }

  private double y(double value) {
    return TOP + HEIGHT * (1 - up.position(value));
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
