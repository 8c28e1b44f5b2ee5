package io.ramplan.formats.csv;

import io.ramplan.formats.csv.CsvOptions.DecimalMark;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, before it is known which of the point and the comma is its decimal mark.
 *
 * @param digits with their sign, points and commas, but no spaces between thousands
 */
record Numeral(String digits, String exponent) {
  private static final int LONGEST = 64;
  private static final Pattern SHAPE =
      Pattern.compile(
          "([+-]?(?:\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d*)?|[.,]?\\d[\\d.,]*))(e[+-]?\\d+)? ?(\\p{L}*)");
  private static final Pattern SPACING = Pattern.compile("[ '’]");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?");

  static @Nullable Numeral parse(String cell, String unit) {
    Matcher shape = SHAPE.matcher(Cells.folded(cell));
    if (cell.length() > LONGEST
        || !shape.matches()
        || !(shape.group(3).isEmpty() || shape.group(3).equals(unit))) {
      return null;
    }
    return new Numeral(
        SPACING.matcher(shape.group(1)).replaceAll(""),
        Objects.requireNonNullElse(shape.group(2), ""));
  }

  static @Nullable DecimalMark markShownBy(String cell, String unit) {
    Numeral numeral = parse(cell, unit);
    return numeral == null ? null : numeral.shownMark();
  }

  /** The only mark with which this is a number, if there is just one. */
  @Nullable DecimalMark shownMark() {
    boolean point = WITH_POINT.matcher(digits).matches();
    boolean comma = WITH_COMMA.matcher(digits).matches();
    if (point && comma && !exponent.isEmpty() && hasMark()) {
      return digits.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    if (point == comma) {
      return null;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Whether it is like 1,234, whose value depends on the mark. */
  boolean ambiguous() {
    return hasMark()
        && WITH_POINT.matcher(digits).matches()
        && WITH_COMMA.matcher(digits).matches();
  }

  /** NaN if it is no number with this mark. */
  double value(@Nullable DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(
        (comma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "")) + exponent);
  }

  private boolean hasMark() {
    return digits.contains(".") || digits.contains(",");
  }
}
