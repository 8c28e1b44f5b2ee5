package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A table in a CSV file, read as a stream of rows.
 *
 * <p>A fault of the whole file, or a value that only the user can settle, throws a {@link
 * BadInputException}. A fault of one row is reported, and the reading goes on.
 */
public final class CsvTable {
  private static final Pattern CODE_FENCE = Pattern.compile("```\\w*");

  private final Decoding source;
  private final Header header;
  private final CsvOptions options;
  private final Map<List<Object>, Set<?>> surveys = new HashMap<>();

  private CsvTable(Decoding source, Header header, CsvOptions options) {
    this.source = source;
    this.header = header;
    this.options = options;
  }

  /** Finds the file's encoding, separator and header. It holds nothing open. */
  public static CsvTable open(Path file, List<Column> columns, CsvOptions options) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": not a plain file; a folder or a pipe cannot be read");
    }
    try {
      Decoding source = Decoding.of(file, options.encoding());
      return new CsvTable(source, Header.find(source, columns, options.headers()), options);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** What was assumed about the file, for the user to see. */
  public List<String> notes() {
    return source.notes();
  }

  /**
   * Hands over each row that is not empty.
   *
   * @param refused is told the place and the cause when {@code each} throws {@link CsvRow.Refused}
   */
  public void forEachRow(Consumer<CsvRow> each, Consumer<String> refused) {
    long line = header.line();
    try (BufferedReader text = belowHeader();
        CSVParser parser = Header.format(header.separator()).parse(text)) {
      line++;
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(Cells::clean).toList();
        if (holdsData(cells)) {
          visit(new CsvRow(this, source.file() + ", line " + line, cells), cells, each, refused);
        }
        line = header.line() + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            source.file() + ", line " + line + ": a quote is never closed", e);
      }
      throw e;
    } catch (IOException e) {
      throw TextFiles.unreadable(source.file(), e);
    }
  }

  private void visit(
      CsvRow row, List<String> cells, Consumer<CsvRow> each, Consumer<String> refused) {
    try {
      if (cells.stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
        throw row.refusal(
            "the row has "
                + cells.size()
                + " cells, but the header has "
                + header.cells().size()
                + "; put quotes round a value that holds the separator");
      }
      each.accept(row);
    } catch (CsvRow.Refused e) {
      refused.accept(String.valueOf(e.getMessage()));
    }
  }

  /** Files that were joined repeat their header, and text copied from a page keeps its fence. */
  private boolean holdsData(List<String> cells) {
    return cells.stream().anyMatch(cell -> !cell.isEmpty())
        && !cells.equals(header.cells())
        && !(cells.size() == 1 && CODE_FENCE.matcher(cells.get(0)).matches());
  }

  private BufferedReader belowHeader() throws IOException {
    BufferedReader text = source.open();
    for (int line = 0; line < header.line(); line++) {
      text.readLine();
    }
    return text;
  }

  /** The one way of writing that the plain values of these columns show, or null. Read once. */
  <T> @Nullable T survey(
      Class<T> kind, List<String> columns, Function<String, @Nullable T> shownBy) {
    Set<?> shown =
        surveys.computeIfAbsent(
            List.of(kind, columns),
            key -> {
              Set<@Nullable T> found = new HashSet<>();
              forEachRow(
                  row -> columns.forEach(column -> found.add(shownBy.apply(row.cell(column)))),
                  reportedLater -> {});
              found.remove(null);
              return found;
            });
    return shown.size() == 1 ? kind.cast(shown.iterator().next()) : null;
  }

  Header header() {
    return header;
  }

  CsvOptions options() {
    return options;
  }
}
