package io.ramplan.formats.events;

import com.fasterxml.jackson.databind.JsonNode;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Durations;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Single JSON values, read in any spelling that has only one meaning. */
public final class JsonValues {
  private static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);
  private static final LocalDate LAST_DAY = LocalDate.of(2199, 12, 31);
  private static final Duration LONGEST = Duration.ofDays(366);
  private static final int SHOWN = 60;
  private static final Pattern WHOLE_SECONDS_IN_UTC =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

  private JsonValues() {}

  public static Instant instant(JsonNode json) {
    if (json.isIntegralNumber() && json.canConvertToLong()) {
      return plausible(Instant.ofEpochMilli(json.asLong()));
    }
    try {
      return plausible(parseTime(json.asText()));
    } catch (DateTimeException e) {
      throw isNot(
          json, "a time with its offset, such as 2026-05-04T06:30Z or 2026-05-04T08:30+02:00");
    }
  }

  private static Instant parseTime(String text) {
    // The general parser took a tenth of the time to publish a long file.
    if (WHOLE_SECONDS_IN_UTC.matcher(text).matches()) {
      return LocalDateTime.of(
              Integer.parseInt(text, 0, 4, 10),
              Integer.parseInt(text, 5, 7, 10),
              Integer.parseInt(text, 8, 10, 10),
              Integer.parseInt(text, 11, 13, 10),
              Integer.parseInt(text, 14, 16, 10),
              Integer.parseInt(text, 17, 19, 10))
          .toInstant(ZoneOffset.UTC);
    }
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeException strict) {
      return OffsetDateTime.parse(
              text.strip()
                  .replaceFirst("^(.{10}) ", "$1T")
                  .replaceFirst(" ?(UTC|GMT)$", "Z")
                  .replaceFirst(" ?([+-]\\d\\d):?(\\d\\d)$", "$1:$2"))
          .toInstant();
    }
  }

  public static LocalDate date(JsonNode json) {
    try {
      return plausible(LocalDate.parse(json.asText().strip()));
    } catch (DateTimeException e) {
      throw isNot(json, "a date such as 2026-05-04");
    }
  }

  public static Duration duration(JsonNode json) {
    String text = json.asText().strip();
    try {
      return plausible(
          text.matches("-?P.*") ? Duration.parse(text) : Durations.parse(shorten(text)));
    } catch (DateTimeException e) {
      throw isNot(json, "a duration such as 500ms, 5s, 3m or PT3M");
    }
  }

  public static String symbol(JsonNode json, List<String> symbols) {
    if (symbols.contains(json.asText())) {
      return json.asText();
    }
    String symbol = json.asText().strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
    if (!symbols.contains(symbol)) {
      throw isNot(json, "one of " + String.join(", ", symbols));
    }
    return symbol;
  }

  /** A whole number serves too, as people leave the quotes off a stand such as 12. */
  public static String text(JsonNode json) {
    if (!json.isTextual() && !json.isIntegralNumber()) {
      throw isNot(json, "text");
    }
    return text(json.asText());
  }

  /** An accent is saved in two ways, and both must name the same stand. */
  public static String text(String given) {
    if (isAscii(given)) {
      return given.strip();
    }
    // Half a character has no UTF-8, so it would not read back from the store as it was.
    if (given.codePoints().anyMatch(code -> Character.getType(code) == Character.SURROGATE)) {
      throw new BadInputException("the text holds half of a surrogate pair");
    }
    return Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
  }

  public static boolean isAscii(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  public static long whole(JsonNode json, long least, long most) {
    try {
      String text = json.asText().strip();
      long number =
          !json.isIntegralNumber() && text.matches("-?\\d{1,19}(\\.\\d{1,9}(E\\d)?)?")
              ? new BigDecimal(text).longValueExact()
              : Long.parseLong(text);
      if (number < least || number > most) {
        throw isNot(json, "a whole number from " + least + " to " + most);
      }
      return number;
    } catch (NumberFormatException | ArithmeticException e) {
      throw isNot(json, "a whole number");
    }
  }

  public static double number(JsonNode json) {
    double number = json.isNumber() ? json.asDouble() : Double.NaN;
    if (json.isTextual() && json.asText().strip().matches("-?\\d+(\\.\\d+)?")) {
      number = Double.parseDouble(json.asText());
    }
    if (!Double.isFinite(number)) {
      throw isNot(json, "a number such as 12.5");
    }
    return number;
  }

  public static boolean truth(JsonNode json) {
    return symbol(json, List.of("TRUE", "FALSE")).equals("TRUE");
  }

  /** Also catches seconds that were sent where milliseconds belong, and the reverse. */
  public static Instant plausible(Instant time) {
    requireYear(LocalDate.ofInstant(time, ZoneOffset.UTC), time);
    return time;
  }

  public static LocalDate plausible(LocalDate date) {
    requireYear(date, date);
    return date;
  }

  public static Duration plausible(Duration duration) {
    if (duration.abs().compareTo(LONGEST) > 0) {
      throw new BadInputException(duration + " is longer than the limit of a year");
    }
    return duration;
  }

  private static void requireYear(LocalDate date, Object shown) {
    if (date.isBefore(FIRST_DAY) || date.isAfter(LAST_DAY)) {
      throw new BadInputException(
          shown + " is outside the years " + FIRST_DAY.getYear() + " to " + LAST_DAY.getYear());
    }
  }

  public static BadInputException isNot(JsonNode json, String expected) {
    return new BadInputException(shorten(json.toString()) + " is not " + expected);
  }

  public static String shorten(String text) {
    return text.length() <= SHOWN
        ? text
        : text.substring(0, Character.isLowSurrogate(text.charAt(SHOWN)) ? SHOWN - 1 : SHOWN)
            + "...";
  }
}
