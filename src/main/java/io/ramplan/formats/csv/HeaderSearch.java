package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The top of a file, split in every way that could make one of its lines the header. */
final class HeaderSearch {
  private static final int LINES_SEARCHED = 50;
  private static final int CHARACTERS_SEARCHED = 1 << 18;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  private final List<Header> candidates = new ArrayList<>();

  HeaderSearch(Decoding source) throws IOException {
    List<String> lines = firstLines(source);
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : SEPARATORS) {
        List<String> cells = split(lines.get(line), separator);
        if (!String.join("", cells).isEmpty()) {
          candidates.add(new Header(line + 1, separator, cells, Map.of()));
        }
      }
    }
    if (candidates.isEmpty()) {
      throw new BadInputException(source.file() + ": the file is empty");
    }
  }

  /** The line and the separator that name the most of these columns. */
  Header best(List<Column> columns, Map<String, String> given) {
    return candidates.stream()
        .map(candidate -> candidate.locating(columns, given))
        .reduce((best, next) -> beats(next, best) ? next : best)
        .orElseThrow();
  }

  /** A line above this header that is a whole header too, so that its rows are no title. */
  Optional<Header> above(Header header, List<Column> columns, Map<String, String> given) {
    return candidates.stream()
        .filter(other -> other.line() < header.line() && !Margins.isComment(other.cells()))
        .map(other -> other.locating(columns, given))
        .filter(other -> other.missing(columns, given).isEmpty())
        .findFirst();
  }

  private static boolean beats(Header one, Header other) {
    int lead = one.positions().size() - other.positions().size();
    if (lead != 0) {
      return lead > 0;
    }
    return Margins.isComment(other.cells()) != Margins.isComment(one.cells())
        ? Margins.isComment(other.cells())
        : other.positions().isEmpty() && one.cells().size() > other.cells().size();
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
    return beginning.replace(Character.toString(0xFEFF), "").lines().limit(LINES_SEARCHED).toList();
  }

  private static List<String> split(String line, char separator) throws IOException {
    // A title may open a quote that it never closes.
    CSVFormat lenient = Header.format(separator).builder().setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(line, lenient)) {
      return parser.stream().flatMap(CSVRecord::stream).map(Cells::clean).toList();
    }
  }
}
