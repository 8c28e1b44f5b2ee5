package io.ramplan.formats.csv;

import io.ramplan.formats.csv.CsvOptions.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as written, before it is known whether its day or its month comes first.
 *
 * @param first the day, unless {@code needsOrder} and the month comes first
 * @param second the other of the two
 */
record Timestamp(
    int year,
    int first,
    int second,
    boolean needsOrder,
    Duration timeOfDay,
    @Nullable ZoneOffset offset) {
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<date>.{6,20}?)(?:t|,? | at )"
              + "(?<hour>\\d{1,2}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
              + "(?: ?(?<half>[ap])\\.?m\\.?)?"
              + " ?(?<utc>z|utc|gmt)?(?<offset>[+-]\\d{1,2}(?::\\d\\d)?|[+-]\\d{4})?(?:\\[[\\w/+-]+])?");
  private static final Pattern COMPACT =
      Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)t(\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile("(\\d{1,2})\\.?[- ]?([a-z]{3,9})[.,]?[- ]?(\\d{4}|\\d\\d)");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("([a-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})");

  /** Days as spreadsheets count them, from 1982 to 2091. */
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");

  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** Seconds or milliseconds since 1970, from 2001 to 2033. */
  private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\.\\d+)?|(1\\d{12})");

  static @Nullable Timestamp parse(String cell) {
    String text = COMPACT.matcher(Cells.folded(cell)).replaceFirst("$1-$2-$3t$4:$5:$6");
    Matcher written = DATE_AND_TIME.matcher(text);
    if (!written.matches()) {
      return counted(text);
    }
    try {
      return dated(written.group("date"), timeOfDay(written), offset(written));
    } catch (DateTimeException noSuchHourMonthOrOffset) {
      return null;
    }
  }

  static @Nullable DateOrder orderShownBy(String cell) {
    Timestamp stamp = parse(cell);
    if (stamp == null || !stamp.needsOrder || (stamp.first > 12) == (stamp.second > 12)) {
      return null;
    }
    return stamp.first > 12 ? DateOrder.DMY : DateOrder.MDY;
  }

  boolean sameEitherWay() {
    return first == second;
  }

  LocalDateTime local(DateOrder order) {
    LocalDate date =
        order == DateOrder.DMY
            ? LocalDate.of(year, second, first)
            : LocalDate.of(year, first, second);
    return date.atStartOfDay().plus(timeOfDay);
  }

  private static @Nullable Timestamp dated(
      String date, Duration time, @Nullable ZoneOffset offset) {
    Matcher parts = YEAR_FIRST.matcher(date);
    if (parts.matches()) {
      return new Timestamp(
          number(parts, 1), number(parts, 3), number(parts, 2), false, time, offset);
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      // No one writes the month first with points.
      boolean needsOrder = !parts.group(2).equals(".");
      return new Timestamp(
          fullYear(parts, 4), number(parts, 1), number(parts, 3), needsOrder, time, offset);
    }
    if (parts.usePattern(DAY_THEN_NAME).matches()) {
      return new Timestamp(
          fullYear(parts, 3), number(parts, 1), month(parts.group(2)), false, time, offset);
    }
    if (parts.usePattern(NAME_THEN_DAY).matches()) {
      return new Timestamp(
          fullYear(parts, 3), number(parts, 2), month(parts.group(1)), false, time, offset);
    }
    return null;
  }

  private static @Nullable Timestamp counted(String text) {
    if (SERIAL.matcher(text).matches()) {
      return of(
          SERIAL_ZERO.plusSeconds(Math.round(86_400 * Double.parseDouble(text.replace(',', '.')))),
          null);
    }
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      long millis = Math.round(Double.parseDouble(text) * (epoch.group(2) == null ? 1000 : 1));
      return of(
          LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC), ZoneOffset.UTC);
    }
    return null;
  }

  private static Timestamp of(LocalDateTime local, @Nullable ZoneOffset offset) {
    Duration time = Duration.ofNanos(local.toLocalTime().toNanoOfDay());
    return new Timestamp(
        local.getYear(), local.getDayOfMonth(), local.getMonthValue(), false, time, offset);
  }

  private static Duration timeOfDay(Matcher written) {
    int hour = Integer.parseInt(written.group("hour"));
    String half = written.group("half");
    String fraction = Objects.requireNonNullElse(written.group("fraction"), "");
    Duration time =
        Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
            .plusMinutes(Integer.parseInt(written.group("minute")))
            .plusSeconds(Integer.parseInt(Objects.requireNonNullElse(written.group("second"), "0")))
            .plusNanos(Integer.parseInt(fraction + "0".repeat(9 - fraction.length())));
    // 24:00 is the end of the day.
    if (time.compareTo(Duration.ofDays(1)) > 0 || (half != null && hour > 12)) {
      throw new DateTimeException("no such hour");
    }
    return time;
  }

  private static @Nullable ZoneOffset offset(Matcher written) {
    String offset = written.group("offset");
    if (offset == null) {
      return written.group("utc") == null ? null : ZoneOffset.UTC;
    }
    return ZoneOffset.of(
        offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset);
  }

  private static int month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(name))
        .findFirst()
        .orElseThrow(() -> new DateTimeException("no such month"))
        .getValue();
  }

  private static int fullYear(Matcher parts, int group) {
    return number(parts, group) + (parts.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
