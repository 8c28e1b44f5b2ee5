package io.ramplan.formats.csv;

import io.ramplan.formats.csv.CsvOptions.DateOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell says of a moment: its date, its time of day, or both. */
record Timestamp(@Nullable WrittenDate date, @Nullable WrittenTime time) {
  private static final Timestamp NOTHING = new Timestamp(null, null);
  private static final int LONGEST = 80;
  private static final Pattern BETWEEN = Pattern.compile("(?:(?<=\\d)[t_]|,? (?:at |- )?)(?=\\d)");
  private static final Pattern ALL_DIGITS = Pattern.compile("(2\\d{7})(\\d{4}(?:\\d\\d)?z?)");

  /** A timetable's mark for a day before or after the row's date. */
  private static final Pattern OTHER_DAY = Pattern.compile("(.*?) ?\\(?([+-]\\d)\\)?");

  /** Days as spreadsheets count them, from 1982 to 2091. */
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");

  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** A spreadsheet's share of a day. 0.3 and 0.25 could as well be minutes past midnight. */
  private static final Pattern SHARE = Pattern.compile("0[.,]([06-9]|\\d{3,}|75)");

  private static final Pattern SHARE_OR_MINUTES = Pattern.compile("0[.,]([1-5]|25|50)");

  /** Seconds or milliseconds since 1970, from 2001 to 2033. */
  private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\.\\d+)?|(1\\d{12})");

  /** Both components are null for text that is neither. */
  static Timestamp parse(String cell) {
    if (cell.length() > LONGEST) {
      return NOTHING;
    }
    String text = Cells.folded(cell);
    for (Matcher gap = BETWEEN.matcher(text); gap.find(); ) {
      Timestamp both = of(text.substring(0, gap.start()), text.substring(gap.end()));
      if (both.date == null) {
        both = of(text.substring(gap.end()), text.substring(0, gap.start()));
      }
      if (both.date != null && both.time != null) {
        return both;
      }
    }
    Matcher parts = ALL_DIGITS.matcher(text);
    if (parts.matches()) {
      return of(parts.group(1), parts.group(2));
    }
    if (parts.usePattern(SERIAL).matches()) {
      return of(SERIAL_ZERO.plus(days(text)), null);
    }
    if (parts.usePattern(EPOCH).matches()) {
      long millis = Math.round(Double.parseDouble(text) * (parts.group(2) == null ? 1000 : 1));
      return of(
          LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC), ZoneOffset.UTC);
    }
    WrittenDate date = WrittenDate.parse(text);
    return new Timestamp(date, date == null ? timeAlone(text) : null);
  }

  static @Nullable DateOrder orderShownBy(String cell) {
    boolean mayShow = cell.indexOf('/') > 0 || cell.indexOf('-') > 0;
    WrittenDate date = mayShow ? parse(cell).date : null;
    return date == null ? null : date.shownOrder();
  }

  private static @Nullable WrittenTime timeAlone(String text) {
    if (SHARE.matcher(text).matches()) {
      return new WrittenTime(days(text), null);
    }
    Matcher marked = OTHER_DAY.matcher(text);
    if (!marked.matches()) {
      return SHARE_OR_MINUTES.matcher(text).matches() ? null : WrittenTime.parse(text);
    }
    WrittenTime time = WrittenTime.parse(marked.group(1));
    // In "14:05 UTC+1" it is an offset.
    return time == null || time.offset() != null
        ? WrittenTime.parse(text)
        : new WrittenTime(time.sinceMidnight().plusDays(Integer.parseInt(marked.group(2))), null);
  }

  private static Duration days(String count) {
    return Duration.ofSeconds(Math.round(86_400 * Double.parseDouble(count.replace(',', '.'))));
  }

  private static Timestamp of(String date, String time) {
    return new Timestamp(WrittenDate.parse(date), WrittenTime.parse(time));
  }

  private static Timestamp of(LocalDateTime local, @Nullable ZoneOffset offset) {
    Duration time = Duration.ofNanos(local.toLocalTime().toNanoOfDay());
    return new Timestamp(WrittenDate.of(local.toLocalDate()), new WrittenTime(time, offset));
  }
}
