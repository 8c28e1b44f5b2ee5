package io.ramplan.formats.csv;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is worked out from the file, or asked for.
 *
 * @param zone of the times that have no offset
 * @param headers the file's header for a column, where it is not a usual one
 */
public record CsvOptions(
    @Nullable Charset encoding,
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    @Nullable RepeatedHour repeatedHour,
    Map<String, String> headers) {
  public static final CsvOptions NONE = new CsvOptions(null, null, null, null, null, Map.of());

  /** Whether 03/04 has the day or the month first. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** What stands between a number's whole part and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Which instant a local time means in the hour that a clock change repeats. */
  public enum RepeatedHour {
    EARLIER,
    LATER
  }

  public CsvOptions {
    headers = Map.copyOf(headers);
  }

  /** These options, with this zone unless they have one. */
  public CsvOptions orZone(ZoneId fallback) {
    return new CsvOptions(
        encoding, zone == null ? fallback : zone, dateOrder, decimalMark, repeatedHour, headers);
  }
}
