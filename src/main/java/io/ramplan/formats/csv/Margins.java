package io.ramplan.formats.csv;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the rows that people put round a table from its data. */
final class Margins {
  /** The fence of text copied from a page, and the rule under a table's header. */
  private static final Pattern ORNAMENT = Pattern.compile("```\\w*|:?[-=]{3,}:?|");

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?i)(totals?|count|sources?|notes?|generated|exported|printed|page|end of|\\(?\\d+ (rows|records|flights))\\b.*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[]?(|-|m|km|s|min|kg|°|deg|utc|local|lt|[ymdhs:/. -]{4,})[)\\]]?");

  private Margins() {}

  /** An empty row, an ornament or a comment. */
  static boolean isSilent(List<String> cells) {
    return cells.stream().allMatch(cell -> ORNAMENT.matcher(cell).matches()) || isComment(cells);
  }

  /** A line that starts with "# ", or has only one cell and starts with "#". */
  static boolean isComment(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    return first.startsWith("# ")
        || (first.startsWith("#") && String.join("", cells).equals(first));
  }

  static boolean isFooter(List<String> cells) {
    String first = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return TOTAL.matcher(first).matches()
        || (NOTE.matcher(first).matches()
            && cells.stream().filter(cell -> !cell.isEmpty()).count() <= 2);
  }

  static boolean isUnits(List<String> cells) {
    return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches());
  }
}
