package io.ramplan.formats.csv;

import io.ramplan.formats.csv.CsvOptions.DateOrder;
import io.ramplan.formats.csv.CsvOptions.RepeatedHour;
import io.ramplan.formats.csv.WrittenDate.Doubt;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles a cell's time from its row, its file and the user's settings, or says what is open. */
final class TimeCell {
  private final CsvTable table;
  private final CsvRow row;
  private final Column column;
  private final @Nullable WrittenDate date;
  private final WrittenTime time;
  private boolean opensPeriod;

  TimeCell(CsvTable table, CsvRow row, Column column) {
    this(table, row, column, row.text(column));
  }

  TimeCell(CsvTable table, CsvRow row, Column column, String text) {
    this.table = table;
    this.row = row;
    this.column = column;
    Timestamp stamp = Timestamp.parse(text);
    WrittenTime written = stamp.time();
    if (written == null) {
      throw row.unreadable(column, "a date and time such as 2025-03-31 14:05");
    }
    this.date = stamp.date();
    this.time = written;
  }

  /** A skipped time of a daily period then moves back, so that it stays before the period's end. */
  void opensPeriod() {
    opensPeriod = true;
  }

  boolean lacksDate() {
    return date == null && !table.has(Column.DATE);
  }

  /** With no date of its own, it is on the row's date, or else on the day that the user gives. */
  OffsetDateTime onRowsDate() {
    if (date != null) {
      return on(settled(date, column));
    }
    if (table.has(Column.DATE)) {
      WrittenDate rows = Timestamp.parse(row.text(Column.DATE)).date();
      if (rows == null) {
        throw row.unreadable(Column.DATE, "a date such as 2025-03-31");
      }
      return on(settled(rows, Column.DATE));
    }
    LocalDate day = table.options().day();
    if (day == null) {
      throw row.open(column, "has no date; add a column for it, or give --date 2025-03-31");
    }
    return on(day);
  }

  /** With no date of its own, it is the first such time after {@code bound}. */
  OffsetDateTime after(Instant bound) {
    if (date != null) {
      return on(settled(date, column));
    }
    LocalDateTime earliest = LocalDateTime.ofInstant(bound, zone());
    LocalDate day = earliest.toLocalDate().minusDays(1);
    while (!local(day).isAfter(earliest)) {
      day = day.plusDays(1);
    }
    return on(day);
  }

  private LocalDateTime local(LocalDate day) {
    return day.atStartOfDay().plus(time.sinceMidnight());
  }

  private OffsetDateTime on(LocalDate day) {
    LocalDateTime local = local(day);
    ZoneId zone = zone();
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    RepeatedHour choice = table.options().repeatedHour();
    // A timetable for every day has to run on the night of a clock change too.
    boolean daily = table.options().daily() && lacksDate();
    if (offsets.isEmpty() && !daily) {
      throw row.unreadable(column, "a time in " + zone + ", whose clocks skip that hour");
    }
    if (offsets.isEmpty() && opensPeriod) {
      return local.atOffset(zone.getRules().getTransition(local).getOffsetAfter());
    }
    if (offsets.size() > 1 && choice == null && !daily) {
      throw row.open(
          column, "happens twice in " + zone + "; give --repeated-hour earlier or later");
    }
    return (choice == RepeatedHour.LATER
            ? local.atZone(zone).withLaterOffsetAtOverlap()
            : local.atZone(zone))
        .toOffsetDateTime();
  }

  private ZoneId zone() {
    ZoneId zone = time.offset();
    if (zone == null) {
      zone = table.header().saysUtc(column) ? ZoneOffset.UTC : table.options().zone();
    }
    if (zone == null) {
      throw row.open(column, "has no offset from UTC; give its zone, as in --zone Europe/Berlin");
    }
    return zone;
  }

  private LocalDate settled(WrittenDate written, Column source) {
    try {
      return written.in(written.doubt() == Doubt.NONE ? DateOrder.DMY : order(written, source));
    } catch (DateTimeException e) {
      throw row.unreadable(source, "a date that exists");
    }
  }

  private DateOrder order(WrittenDate written, Column source) {
    DateOrder given = table.options().dateOrder();
    if (given != null) {
      return given;
    }
    if (written.doubt() == Doubt.LIKELY_DAY) {
      return DateOrder.DMY;
    }
    if (written.doubt() == Doubt.YEAR_TOO) {
      throw row.open(source, "may have its year first or last; give --date-order dmy, mdy or ymd");
    }
    DateOrder shown =
        table.survey(
            DateOrder.class,
            List.copyOf(table.header().positions().keySet()),
            Timestamp::orderShownBy);
    if (shown == null && written.first() != written.second()) {
      throw row.open(
          source,
          "is in a file whose dates do not settle whether the day or the month is first; give --date-order dmy or mdy");
    }
    return shown == null ? DateOrder.DMY : shown;
  }
}
