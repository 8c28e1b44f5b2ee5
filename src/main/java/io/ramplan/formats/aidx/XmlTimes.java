package io.ramplan.formats.aidx;

import io.ramplan.formats.events.JsonValues;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML Schema's dates and times. AIDX keeps UTC, so that is what a time with no offset is in. */
final class XmlTimes {
  private static final Pattern TIME =
      Pattern.compile(
          "(2[01]\\d\\d-\\d\\d-\\d\\d)[T ]([\\d:.]{5,18}) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern DATE = Pattern.compile("(2[01]\\d\\d-\\d\\d-\\d\\d)([TZ+ -].*)?");
  private static final Pattern END_OF_DAY = Pattern.compile("24:00(:00(\\.0+)?)?");

  private XmlTimes() {}

  static Instant instant(String text, String field) {
    Matcher parts = TIME.matcher(text);
    try {
      if (!parts.matches()) {
        throw new DateTimeException("no time");
      }
      LocalDate day = LocalDate.parse(parts.group(1));
      return (END_OF_DAY.matcher(parts.group(2)).matches()
              ? day.plusDays(1).atStartOfDay()
              : day.atTime(LocalTime.parse(parts.group(2))))
          .toInstant(parts.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(3)))
          .truncatedTo(ChronoUnit.MILLIS);
    } catch (DateTimeException e) {
      throw isNot(field, text, "a time such as 2026-05-04T06:30:00Z");
    }
  }

  static LocalDate date(String text, String field) {
    Matcher parts = DATE.matcher(text);
    try {
      return LocalDate.parse(parts.matches() ? parts.group(1) : "");
    } catch (DateTimeException e) {
      throw isNot(field, text, "a date such as 2026-05-04");
    }
  }

  private static IllegalArgumentException isNot(String field, String text, String expected) {
    return new IllegalArgumentException(
        field + " \"" + JsonValues.shorten(text) + "\" is not " + expected);
  }
}
