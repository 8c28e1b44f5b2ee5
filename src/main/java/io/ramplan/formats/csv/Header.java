package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * A table's header.
 *
 * @param positions where each column that was found lies, by its name
 */
record Header(int line, char separator, List<String> cells, Map<String, Integer> positions) {
  /** What follows the name in "STA (local)" or "scheduled_utc". */
  private static final Pattern CLOCK =
      Pattern.compile("(?i)[ _(\\[]+(local|local[ _]time|lt|utc|gmt|z)[)\\]]?$");

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** This line, with these columns found in it. A cell that the user maps serves no other. */
  Header locating(List<Column> columns, Map<String, String> given) {
    List<String> words = cells.stream().map(Cells::word).toList();
    List<String> taken =
        columns.stream().map(column -> Cells.word(given.getOrDefault(column.name(), ""))).toList();
    List<String> free =
        cells.stream()
            .map(cell -> taken.contains(Cells.word(cell)) ? "" : cell)
            .map(cell -> Cells.word(CLOCK.matcher(cell).replaceFirst("")))
            .toList();
    Map<String, Integer> found = new HashMap<>();
    for (Column column : columns) {
      String own = given.get(column.name());
      (own == null
              ? column.headers().stream().map(header -> free.indexOf(Cells.word(header)))
              : Stream.of(words.indexOf(Cells.word(own))))
          .filter(position -> position >= 0)
          .findFirst()
          .ifPresent(position -> found.put(column.name(), position));
    }
    return new Header(line, separator, cells, found);
  }

  boolean has(Column column) {
    return positions.containsKey(column.name());
  }

  boolean saysUtc(Column column) {
    Integer position = positions.get(column.name());
    String cell = position == null ? "" : cells.get(position);
    return CLOCK
        .matcher(cell)
        .results()
        .anyMatch(clock -> !clock.group(1).toLowerCase(Locale.ROOT).startsWith("l"));
  }

  /** The required columns that it lacks, and the mapped ones. */
  List<String> missing(List<Column> columns, Map<String, String> given) {
    return columns.stream()
        .filter(
            column ->
                !has(column)
                    && (given.containsKey(column.name())
                        || (column.required()
                            && column.substitutes().stream().noneMatch(this::has))))
        .map(
            column ->
                given.containsKey(column.name())
                    ? column.name()
                        + " ("
                        + Cells.quoted(given.getOrDefault(column.name(), ""))
                        + ")"
                    : column.name())
        .toList();
  }

  void check(Path file, List<Column> columns, Map<String, String> given) {
    List<String> words = cells.stream().map(Cells::word).toList();
    for (int position : positions.values().stream().sorted().toList()) {
      if (words.lastIndexOf(words.get(position)) != position) {
        throw new BadInputException(
            place(file) + ": two columns are headed " + Cells.quoted(cells.get(position)));
      }
    }
    List<String> missing = missing(columns, given);
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s: no column for %s among %s; --column NAME=HEADER names one that is headed otherwise"
              .formatted(place(file), String.join(", ", missing), listing()));
    }
  }

  String place(Path file) {
    return file + ", line " + line;
  }

  String listing() {
    return cells.stream().limit(12).map(Cells::quoted).collect(Collectors.joining(", "));
  }
}
