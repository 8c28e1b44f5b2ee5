package io.ramplan.formats.csv;

import io.ramplan.formats.csv.CsvOptions.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date's three numbers as written, before it is known which is the day. */
record WrittenDate(int first, int second, int third, Doubt doubt) {
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.年]|\\. )(\\d{1,2})(?:[-/.月]|\\. )(\\d{1,2})[.日]?");
  private static final Pattern COMPACT = Pattern.compile("(2\\d{3})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]|\\. )(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile("(\\d{1,2})(?:\\.|st|nd|rd|th)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\\d{4}|\\d\\d)");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("([a-z]{3,9})\\.?[- ](\\d{1,2})(?:st|nd|rd|th)?,?[- ](\\d{4})");
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(\\d{4})[-/ ]([a-z]{3,9})[-/ ](\\d{1,2})");

  /** Before this year, 26/05/04 is as likely to start with its year. */
  private static final int LONG_AGO = 15;

  /** What the spelling leaves open. */
  enum Doubt {
    /** The numbers are the day, the month and the year. */
    NONE,
    /** With points the day is first, unless the user says otherwise. */
    LIKELY_DAY,
    DAY_OR_MONTH,
    /** As in 24-08-17, which no other row can settle. */
    YEAR_TOO
  }

  static WrittenDate of(LocalDate date) {
    return plain(date.getDayOfMonth(), date.getMonthValue(), date.getYear());
  }

  /** Reads folded text. */
  static @Nullable WrittenDate parse(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches() || parts.usePattern(COMPACT).matches()) {
      return plain(number(parts, 3), number(parts, 2), number(parts, 1));
    }
    parts = YEAR_LAST.matcher(WEEKDAY.matcher(text).replaceFirst(""));
    if (parts.matches()) {
      return new WrittenDate(number(parts, 1), number(parts, 3), number(parts, 4), doubt(parts));
    }
    if (parts.usePattern(YEAR_FIRST).matches()) {
      return plain(number(parts, 3), number(parts, 2), number(parts, 1));
    }
    if (parts.usePattern(DAY_THEN_NAME).matches()) {
      return plain(number(parts, 1), month(parts.group(2)), number(parts, 3));
    }
    if (parts.usePattern(NAME_THEN_DAY).matches()) {
      return plain(number(parts, 2), month(parts.group(1)), number(parts, 3));
    }
    return parts.usePattern(YEAR_THEN_NAME).matches()
        ? plain(number(parts, 3), month(parts.group(2)), number(parts, 1))
        : null;
  }

  /** The only order in which this is a date, if its spelling allows two. */
  @Nullable DateOrder shownOrder() {
    if (doubt != Doubt.DAY_OR_MONTH || (first > 12) == (second > 12)) {
      return null;
    }
    return first > 12 ? DateOrder.DMY : DateOrder.MDY;
  }

  /** Throws a {@code DateTimeException} if there is no such day. */
  LocalDate in(DateOrder order) {
    return switch (doubt == Doubt.NONE ? DateOrder.DMY : order) {
      case DMY -> LocalDate.of(fullYear(third), second, first);
      case MDY -> LocalDate.of(fullYear(third), first, second);
      case YMD -> LocalDate.of(fullYear(first), second, third);
    };
  }

  private static Doubt doubt(Matcher yearLast) {
    String mark = yearLast.group(2);
    if (yearLast.group(4).length() == 2 && (mark.equals("-") || number(yearLast, 4) < LONG_AGO)) {
      return Doubt.YEAR_TOO;
    }
    return mark.startsWith(".") ? Doubt.LIKELY_DAY : Doubt.DAY_OR_MONTH;
  }

  private static WrittenDate plain(int day, int month, int year) {
    return new WrittenDate(day, month, year, Doubt.NONE);
  }

  /** 0 for a word that is no month. */
  private static int month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(name))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  private static int fullYear(int year) {
    return year < 100 ? 2000 + year : year;
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
