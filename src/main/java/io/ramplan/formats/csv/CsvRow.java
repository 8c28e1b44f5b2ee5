package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions.DateOrder;
import io.ramplan.formats.csv.CsvOptions.DecimalMark;
import io.ramplan.formats.csv.CsvOptions.RepeatedHour;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One row of a table. Asking for a value that is missing or unreadable refuses the row. */
public final class CsvRow {
  private static final Set<String> NO_VALUE = Set.of("", "-", "n/a", "#n/a", "null");

  private final CsvTable table;
  private final String place;
  private final List<String> cells;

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
    return !NO_VALUE.contains(text(column).toLowerCase(Locale.ROOT));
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

  /** A date with a time of day. */
  public Instant instant(Column column) {
    Timestamp stamp = Timestamp.parse(text(column));
    if (stamp == null) {
      throw unreadable(column, "a date and time such as 2025-03-31 14:05");
    }
    try {
      LocalDateTime local =
          stamp.local(stamp.needsOrder() ? orderOf(column, stamp) : DateOrder.DMY);
      ZoneOffset offset = stamp.offset();
      return local.toInstant(offset != null ? offset : offsetAt(local, column));
    } catch (DateTimeException e) {
      throw unreadable(column, "a date and time that exist");
    }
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

  private DateOrder orderOf(Column column, Timestamp stamp) {
    DateOrder order = table.options().dateOrder();
    if (order == null) {
      order =
          table.survey(
              DateOrder.class,
              List.copyOf(table.header().positions().keySet()),
              Timestamp::orderShownBy);
    }
    if (order == null && !stamp.sameEitherWay()) {
      throw open(
          column,
          "is in a file whose dates do not settle whether the day or the month is first; give --date-order dmy or mdy");
    }
    return order == null ? DateOrder.DMY : order;
  }

  private ZoneOffset offsetAt(LocalDateTime local, Column column) {
    ZoneId zone = table.options().zone();
    if (zone == null) {
      throw open(column, "has no offset from UTC; give its zone, as in --zone Europe/Berlin");
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw unreadable(column, "a time in " + zone + ", whose clocks skip that hour");
    }
    RepeatedHour choice = table.options().repeatedHour();
    if (offsets.size() > 1 && choice == null) {
      throw open(column, "happens twice in " + zone + "; give --repeated-hour earlier or later");
    }
    return offsets.get(choice == RepeatedHour.LATER ? offsets.size() - 1 : 0);
  }

  private Refused unreadable(Column column, String expected) {
    String value = text(column);
    return refusal(
        column.name()
            + (value.isEmpty() ? " is empty" : " " + Cells.quoted(value) + " is not " + expected));
  }

  private BadInputException open(Column column, String question) {
    return new BadInputException(
        place + ": " + column.name() + " " + Cells.quoted(text(column)) + " " + question);
  }
}
