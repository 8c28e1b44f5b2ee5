package io.ramplan.cli.options;

import io.ramplan.formats.csv.CsvOptions;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads CSV. The reader's messages name them. */
public final class CsvFlags {
  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The airport's time zone, such as Europe/Berlin.")
  private @Nullable ZoneId zone;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day of times that have no date.")
  private @Nullable LocalDate day;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      description = "The file's header for a column. May be repeated.")
  private Map<String, String> headers = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, where it is not Unicode.")
  private @Nullable Charset encoding;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read 03/04, where the file does not show it.")
  private CsvOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read 1,234, where the file does not show it.")
  private CsvOptions.@Nullable DecimalMark decimalMark;

  @Option(
      names = "--repeated-hour",
      paramLabel = "earlier|later",
      description = "How to read a local time that a clock change repeats.")
  private CsvOptions.@Nullable RepeatedHour repeatedHour;

  public CsvOptions options() {
    return new CsvOptions(
        encoding, zone, dateOrder, decimalMark, repeatedHour, day, false, headers);
  }
}
