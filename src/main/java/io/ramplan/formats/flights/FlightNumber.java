package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.Leg;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A flight's designator, without its leading zeros. */
record FlightNumber(String airline, int number, String suffix) {
  /** An airline's code may hold a digit, as in F8, so F8662 is flight 662. */
  private static final Pattern SPELLING =
      Pattern.compile("([A-Z]{3}|[A-Z][A-Z0-9]|[0-9][A-Z]) ?-? ?(\\d{1,5})(?: ?([A-Z]))?\\b");

  /** What a spreadsheet makes of 6E123. */
  private static final Pattern SCIENTIFIC = Pattern.compile("^(\\d)(?:[.,]0+)?E\\+");

  static @Nullable FlightNumber parse(String text) {
    Matcher parts =
        SPELLING.matcher(SCIENTIFIC.matcher(text.toUpperCase(Locale.ROOT)).replaceFirst("$1E"));
    return parts.matches() ? of(parts) : null;
  }

  static List<FlightNumber> allIn(String text) {
    return SPELLING.matcher(text.toUpperCase(Locale.ROOT)).results().map(FlightNumber::of).toList();
  }

  static FlightNumber of(Leg leg) {
    return new FlightNumber(leg.airline(), leg.number(), leg.suffix());
  }

  private static FlightNumber of(MatchResult parts) {
    String suffix = parts.group(3);
    return new FlightNumber(
        parts.group(1), Integer.parseInt(parts.group(2)), suffix == null ? "" : suffix);
  }
}
