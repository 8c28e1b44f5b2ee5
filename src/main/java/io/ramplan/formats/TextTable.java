package io.ramplan.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Rows under a heading, with the first column to the left and the others to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... headings) {
    add((Object[]) headings);
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> printable(String.valueOf(cell))).toList());
  }

  /** Users' text, with nothing in it that would steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  public String plain() {
    int[] widths = widths();
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> text.append(line(row, widths, "  ").stripTrailing()).append('\n'));
    return text.toString();
  }

  public String markdown() {
    int[] widths = widths();
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + line(row, widths, " | ") + " |\n"));
    StringJoiner rule = new StringJoiner("|", "|", "|\n");
    for (int column = 0; column < widths.length; column++) {
      rule.add("-".repeat(widths[column] + 1) + (column == 0 ? "-" : ":"));
    }
    lines.add(1, rule.toString());
    return String.join("", lines);
  }

  private int[] widths() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    return widths;
  }

  private static String line(List<String> row, int[] widths, String gap) {
    StringJoiner line = new StringJoiner(gap);
    for (int column = 0; column < widths.length; column++) {
      String padding = " ".repeat(widths[column] - row.get(column).length());
      line.add(column == 0 ? row.get(column) + padding : padding + row.get(column));
    }
    return line.toString();
  }
}
