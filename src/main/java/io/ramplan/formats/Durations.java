package io.ramplan.formats;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as people type them: 500ms, 5s, 3m, 1.5h, 7d. */
public final class Durations {
  private static final Pattern SPELLING = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?([a-z]+)");
  private static final Map<String, Long> UNIT_MILLIS =
      Map.of(
          "ms", 1L, "s", 1_000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
  private static final Duration LONGEST = Duration.ofDays(3650);

  private Durations() {}

  public static Duration parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip());
    Long unit = parts.matches() ? UNIT_MILLIS.get(parts.group(2)) : null;
    if (unit == null) {
      throw new BadInputException("'" + text + "' is not a duration such as 500ms, 5s or 3m");
    }
    Duration duration =
        Duration.ofMillis(
            new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit)).longValue());
    if (duration.compareTo(LONGEST) > 0) {
      throw new BadInputException("'" + text + "' is longer than the limit of ten years");
    }
    return duration;
  }
}
