package io.ramplan.formats.csv;

import java.util.List;

/**
 * A column that a reader looks for. Letter case, spaces and punctuation in headers do not matter.
 *
 * @param headers its name, and then the other headers that it goes by, best first
 * @param substitutes any one of these will do in place of a required column
 */
public record Column(List<String> headers, boolean required, List<Column> substitutes) {
  /** The day of a row whose times have none. */
  public static final Column DATE =
      optional("date day flight_date scheduled_date shift_date operation_date datum");

  /** A column with these headers, parted by spaces. */
  public static Column required(String headers, Column... substitutes) {
    return new Column(List.of(headers.split(" ", -1)), true, List.of(substitutes));
  }

  public static Column optional(String headers) {
    return new Column(List.of(headers.split(" ", -1)), false, List.of());
  }

  public Column asOptional() {
    return new Column(headers, false, List.of());
  }

  public String name() {
    return headers.get(0);
  }
}
