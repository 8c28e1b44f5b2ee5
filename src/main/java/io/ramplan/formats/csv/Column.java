package io.ramplan.formats.csv;

import java.util.List;

/**
 * A column that a reader looks for. Letter case, spaces and punctuation in headers do not matter.
 *
 * @param headers its name, and then the other headers that it goes by, best first
 */
public record Column(List<String> headers, boolean required) {
  public static Column required(String... headers) {
    return new Column(List.of(headers), true);
  }

  public static Column optional(String... headers) {
    return new Column(List.of(headers), false);
  }

  public String name() {
    return headers.get(0);
  }
}
