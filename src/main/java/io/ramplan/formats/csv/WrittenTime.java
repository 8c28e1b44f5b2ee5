package io.ramplan.formats.csv;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time of day as written. 24:00 is the end of its day. */
record WrittenTime(Duration sinceMidnight, @Nullable ZoneOffset offset) {
  private static final String ZONE =
      "(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?\\(?(?:h|hrs|uhr|l|lt|local)\\)?)?"
          + "(?: ?\\(?(?<name>z|utc|gmt|[emp]dt|[cew]es?t)\\)?)?"
          // Only after an offset can a name in brackets be ignored.
          + "(?: ?(?<offset>[+-]\\d{1,2}(?::\\d\\d)?|[+-]\\d{4})(?:\\[[\\w/+-]+]| \\([a-z ]+\\))?|(?<=z)\\[utc])?";
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?<hour>\\d{1,2})(?:(?<mark>[:.h]?)(?<minute>[0-5]\\d)"
              + "(?:\\k<mark>(?<second>[0-5]\\d)(?:[.,](?<fraction>\\d{1,9}))?)?|(?= ?[ap]))"
              + ZONE);

  /** Only names that mean one offset all over the world, and are not used loosely. */
  private static final Map<String, Integer> HOURS_AHEAD =
      Map.of("edt", -4, "mdt", -6, "pdt", -7, "west", 1, "cet", 1, "cest", 2, "eet", 2, "eest", 3);

  /** Reads folded text. */
  static @Nullable WrittenTime parse(String text) {
    Matcher written = SPELLING.matcher(text);
    try {
      return written.matches() ? new WrittenTime(sinceMidnight(written), offset(written)) : null;
    } catch (DateTimeException noSuchHourOrOffset) {
      return null;
    }
  }

  private static Duration sinceMidnight(Matcher written) {
    int hour = number(written, "hour");
    String half = written.group("half");
    String fraction = written.group("fraction");
    Duration time =
        Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
            .plusSeconds(60L * number(written, "minute") + number(written, "second"))
            .plusMillis(fraction == null ? 0 : Long.parseLong((fraction + "00").substring(0, 3)));
    if (time.compareTo(Duration.ofDays(1)) > 0 || (half != null && hour > 12)) {
      throw new DateTimeException("no such hour");
    }
    return time;
  }

  private static @Nullable ZoneOffset offset(Matcher written) {
    String offset = written.group("offset");
    if (offset == null) {
      String name = written.group("name");
      return name == null ? null : ZoneOffset.ofHours(HOURS_AHEAD.getOrDefault(name, 0));
    }
    return ZoneOffset.of(
        offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset);
  }

  private static int number(Matcher written, String group) {
    return Integer.parseInt(Objects.requireNonNullElse(written.group(group), "0"));
  }
}
