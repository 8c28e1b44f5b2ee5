package io.ramplan.formats.csv;

import io.ramplan.dispatch.event.Period;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions.DecimalMark;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a table. Asking for a value that is missing or unreadable refuses the row. */
public final class CsvRow {
  private static final Set<String> NO_VALUE =
      Set.of(
          "", "-", "--", "–", "—", "?", "--:--", "n/a", "#n/a", "null", "none", "\\n", "tba", "tbc",
          "tbd");

  /** In just this case, since NAN and NAT are airports. */
  private static final Set<String> NOT_A_NUMBER = Set.of("NaN", "nan", "NaT");

  private static final Pattern RANGE =
      Pattern.compile("(.+?)(?: - | to | ?[–—] ?)(.+)|([^-]+)-([^-]+)");

  private final CsvTable table;
  private final String place;
  private final List<String> cells;
  private boolean lacksDate;

  /** This row cannot be used, though others may be. */
  public static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Refused(String message) {
      super(message, null, false, false);
    }
  }

  CsvRow(CsvTable table, String place, List<String> cells) {
    this.table = table;
    this.place = place;
    this.cells = cells;
  }

  /** The file and the line, as in "trips.csv, line 7". */
  public String place() {
    return place;
  }

  public Refused refusal(String cause) {
    return new Refused(place + ": " + cause);
  }

  public boolean has(Column column) {
    String text = text(column);
    return !NO_VALUE.contains(text.toLowerCase(Locale.ROOT)) && !NOT_A_NUMBER.contains(text);
  }

  /** The cell, trimmed; empty if the column is absent. */
  public String text(Column column) {
    return cell(column.name());
  }

  /** The cell's letters and digits in lower case, to compare with keywords. */
  public String word(Column column) {
    return Cells.word(text(column));
  }

  /** A number, which may be followed by this unit and by no other. */
  public double number(Column column, String unit) {
    Numeral numeral = Numeral.parse(text(column), unit);
    if (numeral == null) {
      throw unreadable(column, unit.isEmpty() ? "a number" : "a number in " + unit);
    }
    DecimalMark given = table.options().decimalMark();
    DecimalMark mark = given != null ? given : numeral.shownMark();
    double value =
        numeral.value(mark == null && numeral.ambiguous() ? markOf(column, unit, numeral) : mark);
    if (!Double.isFinite(value)) {
      throw unreadable(
          column, given == null ? "a number" : "a number with the given --decimal-mark");
    }
    return value;
  }

  public int wholeNumber(Column column) {
    double value = number(column, "");
    if (value != (int) value) {
      throw unreadable(column, "a whole number");
    }
    return (int) value;
  }

  /** A time on its own date, or else on the row's, or else on the one that the user gives. */
  public OffsetDateTime time(Column column) {
    return onRowsDate(new TimeCell(table, this, column));
  }

  /** A time on its own date, or else the first such time of day after {@code bound}. */
  public OffsetDateTime timeAfter(Column column, Instant bound) {
    return new TimeCell(table, this, column).after(bound);
  }

  /** A name or a code, less the ".0" that a spreadsheet adds to one that is a number. */
  public String name(Column column) {
    if (!has(column)) {
      throw unreadable(column, "a name");
    }
    return Cells.withoutZeroFraction(text(column));
  }

  /** A cell with two times, such as 22:00-06:00. The first is after {@code bound}, if given. */
  Period range(Column column, @Nullable Instant bound) {
    Matcher ends = RANGE.matcher(text(column));
    if (!ends.matches()) {
      throw unreadable(column, "two times, as in 06:00-14:00");
    }
    int first = ends.group(1) == null ? 3 : 1;
    return period(
        new TimeCell(table, this, column, ends.group(first).strip()),
        new TimeCell(table, this, column, ends.group(first + 1).strip()),
        bound);
  }

  /** Likewise for two cells. */
  Period period(Column start, Column end, @Nullable Instant bound) {
    return period(new TimeCell(table, this, start), new TimeCell(table, this, end), bound);
  }

  private Period period(TimeCell start, TimeCell end, @Nullable Instant bound) {
    start.opensPeriod();
    Instant from = (bound == null ? onRowsDate(start) : start.after(bound)).toInstant();
    return new Period(from, end.after(from).toInstant());
  }

  private OffsetDateTime onRowsDate(TimeCell cell) {
    lacksDate |= cell.lacksDate();
    return cell.onRowsDate();
  }

  /** Whether a time that was read took its date from the options. */
  boolean lacksDate() {
    return lacksDate;
  }

  CsvRow in(CsvTable other) {
    return new CsvRow(other, place, cells);
  }

  String cell(String column) {
    int position = table.header().positions().getOrDefault(column, cells.size());
    return position < cells.size() ? cells.get(position) : "";
  }

  private DecimalMark markOf(Column column, String unit, Numeral numeral) {
    DecimalMark shown =
        table.survey(
            DecimalMark.class, List.of(column.name()), cell -> Numeral.markShownBy(cell, unit));
    if (shown != null) {
      return shown;
    }
    // Where commas part the cells, they are not the decimal mark.
    if (table.header().separator() == ',' && numeral.digits().contains(".")) {
      return DecimalMark.POINT;
    }
    throw open(column, "may have decimals or thousands; give --decimal-mark point or comma");
  }

  public Refused unreadable(Column column, String expected) {
    String value = text(column);
    return refusal(
        column.name()
            + (value.isEmpty() ? " is empty" : " " + Cells.quoted(value) + " is not " + expected));
  }

  /** The value has two meanings, and only the user can say which. */
  BadInputException open(Column column, String question) {
    return new BadInputException(
        place + ": " + column.name() + " " + Cells.quoted(text(column)) + " " + question);
  }
}
