package io.ramplan.formats.flights;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Airports' codes, within stations' codes and routes. */
public final class Airport {
  private static final Pattern CODE = Pattern.compile("[A-Z]{3}");
  private static final Pattern AFTER_CODE = Pattern.compile("[._:-].*");
  private static final Pattern IN_BRACKETS = Pattern.compile("\\(([A-Z]{3})\\)");
  private static final Pattern BETWEEN_STOPS = Pattern.compile("[ ,;/>|–→-]+");

  private Airport() {}

  /** How a station's code starts: YYZ for YYZ-T1. */
  public static String of(String station) {
    return AFTER_CODE.matcher(station).replaceFirst("").toUpperCase(Locale.ROOT);
  }

  public static boolean isCode(String text) {
    return CODE.matcher(text).matches();
  }

  /** The codes in "OSL CPH" or "Oslo (OSL)". A name such as "New York" is one stop. */
  static List<String> stops(String route) {
    String text = route.toUpperCase(Locale.ROOT);
    if (isCode(text)) {
      return List.of(text);
    }
    List<String> bracketed = IN_BRACKETS.matcher(text).results().map(at -> at.group(1)).toList();
    if (!bracketed.isEmpty()) {
      return bracketed;
    }
    List<String> words = BETWEEN_STOPS.splitAsStream(text).toList();
    return !words.isEmpty() && words.stream().allMatch(Airport::isCode) ? words : List.of(text);
  }
}
