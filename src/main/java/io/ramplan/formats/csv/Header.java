package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table's header: the line near the top, and the separator, that name the most known columns.
 *
 * @param positions where each column that was found lies, by its name
 */
record Header(int line, char separator, List<String> cells, Map<String, Integer> positions) {
  private static final int LINES_SEARCHED = 50;
  private static final int CHARACTERS_SEARCHED = 1 << 18;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  static Header find(Decoding source, List<Column> columns, Map<String, String> given)
      throws IOException {
    List<Column> wanted = withGivenHeaders(columns, given);
    List<String> lines = firstLines(source);
    Header best = null;
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : SEPARATORS) {
        List<String> cells = split(lines.get(line), separator);
        Header header = new Header(line + 1, separator, cells, positions(cells, columns, wanted));
        if (!String.join("", cells).isEmpty() && (best == null || header.beats(best))) {
          best = header;
        }
      }
    }
    if (best == null) {
      throw new BadInputException(source.file() + ": the file is empty");
    }
    best.check(source.file(), columns, wanted);
    return best;
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private boolean beats(Header other) {
    return positions.size() > other.positions.size()
        || (other.positions.isEmpty() && cells.size() > other.cells.size());
  }

  private void check(Path file, List<Column> columns, List<Column> wanted) {
    String place = file + ", line " + line + ": ";
    List<String> words = cells.stream().map(Cells::word).toList();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Integer position = positions.get(columns.get(i).name());
      if (position == null && wanted.get(i).required()) {
        missing.add(wanted.get(i).name());
      } else if (position != null && words.lastIndexOf(words.get(position)) != position) {
        throw new BadInputException(
            place + "two columns are headed " + Cells.quoted(cells.get(position)));
      }
    }
    if (!missing.isEmpty()) {
      String found = cells.stream().limit(12).map(Cells::quoted).collect(Collectors.joining(", "));
      throw new BadInputException(
          place
              + "no column for "
              + String.join(", ", missing)
              + " among "
              + found
              + "; --column NAME=HEADER names one that is headed otherwise");
    }
  }

  private static List<Column> withGivenHeaders(List<Column> columns, Map<String, String> given) {
    List<String> names = columns.stream().map(Column::name).toList();
    List<Column> wanted = new ArrayList<>(columns);
    given.forEach(
        (name, header) -> {
          if (!names.contains(name)) {
            throw new BadInputException(
                "--column: " + Cells.quoted(name) + " is not one of " + String.join(", ", names));
          }
          wanted.set(names.indexOf(name), Column.required(header));
        });
    return wanted;
  }

  private static Map<String, Integer> positions(
      List<String> cells, List<Column> columns, List<Column> wanted) {
    List<String> words = cells.stream().map(Cells::word).toList();
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      wanted.get(i).headers().stream()
          .map(header -> words.indexOf(Cells.word(header)))
          .filter(position -> position >= 0)
          .findFirst()
          .ifPresent(position -> positions.put(name, position));
    }
    return positions;
  }

  private static List<String> firstLines(Decoding source) throws IOException {
    CharBuffer start = CharBuffer.allocate(CHARACTERS_SEARCHED);
    try (Reader text = source.open()) {
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = text.read(start);
      }
    }
    String beginning = start.flip().toString();
    if (beginning.startsWith("PK\3\4")) {
      throw new BadInputException(
          source.file() + ": this is a workbook or an archive; save it as CSV");
    }
    return beginning.replace(Character.toString(0xFEFF), "").lines().limit(LINES_SEARCHED).toList();
  }

  private static List<String> split(String line, char separator) throws IOException {
    // A title may open a quote that it never closes.
    CSVFormat lenient = format(separator).builder().setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(line, lenient)) {
      return parser.stream().flatMap(CSVRecord::stream).map(Cells::clean).toList();
    }
  }
}
