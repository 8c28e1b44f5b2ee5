package io.ramplan.formats.csv;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is worked out from the file, or asked for.
 *
 * @param zone of the times that have no offset
 * @param day of the times that have no date
 * @param daily whether those times hold for every day, of which {@code day} is one
 * @param headers the file's header for a column, where it is not a usual one
 */
public record CsvOptions(
    @Nullable Charset encoding,
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    @Nullable RepeatedHour repeatedHour,
    @Nullable LocalDate day,
    boolean daily,
    Map<String, String> headers) {
  public static final CsvOptions NONE = new CsvOptions(null, null, null, null, null, Map.of());

  /** Where 03/04/25 has its day, its month and its year. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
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
    headers = Collections.unmodifiableMap(new TreeMap<>(headers));
  }

  /** Options that name no day. */
  public CsvOptions(
      @Nullable Charset encoding,
      @Nullable ZoneId zone,
      @Nullable DateOrder dateOrder,
      @Nullable DecimalMark decimalMark,
      @Nullable RepeatedHour repeatedHour,
      Map<String, String> headers) {
    this(encoding, zone, dateOrder, decimalMark, repeatedHour, null, false, headers);
  }

  /** These options, with this zone unless they have one. */
  public CsvOptions orZone(ZoneId fallback) {
    ZoneId chosen = zone == null ? fallback : zone;
    return new CsvOptions(
        encoding, chosen, dateOrder, decimalMark, repeatedHour, day, daily, headers);
  }

  public CsvOptions on(@Nullable LocalDate date, boolean everyDay) {
    return new CsvOptions(
        encoding, zone, dateOrder, decimalMark, repeatedHour, date, everyDay, headers);
  }
}
