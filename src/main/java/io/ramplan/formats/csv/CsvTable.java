package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.RationedReader;
import io.ramplan.formats.Remarks;
import io.ramplan.formats.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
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
  private final Decoding source;
  private final Header header;
  private final CsvOptions options;
  private final Map<List<Object>, Set<?>> surveys = new HashMap<>();

  CsvTable(Decoding source, Header header, CsvOptions options) {
    this.source = source;
    this.header = header;
    this.options = options;
  }

  /** Finds the file's encoding, separator and header. It holds nothing open. */
  public static CsvTable open(Path file, List<Column> columns, CsvOptions options) {
    CsvFile.requireMappable(options, columns);
    return new CsvFile(file, options).table(columns);
  }

  /** Whether there is nothing but blanks and separators below the header. */
  public boolean isEmpty() {
    try (BufferedReader text = belowHeader()) {
      int next = text.read();
      while (next == header.separator() || Character.isWhitespace(next)) {
        next = text.read();
      }
      return next < 0;
    } catch (IOException e) {
      throw TextFiles.unreadable(source.file(), e);
    }
  }

  public boolean has(Column column) {
    return header.has(column);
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
    scan(each, Remarks.of(refused, refused));
  }

  /** Likewise, and tells of the notes, the refusals and the progress. */
  public void readInto(Remarks remarks, Consumer<CsvRow> each) {
    notes().forEach(remarks::warn);
    scan(each, remarks);
  }

  /**
   * Likewise for a timetable: a row whose times have no date is handed over for each of these days.
   */
  public void readDaily(List<LocalDate> days, Remarks remarks, Consumer<CsvRow> each) {
    List<CsvTable> tables =
        days.stream().map(day -> new CsvTable(source, header, options.on(day, true))).toList();
    tables
        .get(0)
        .readInto(
            remarks,
            row -> {
              each.accept(row);
              if (row.lacksDate()) {
                tables.stream().skip(1).forEach(table -> each.accept(row.in(table)));
              }
            });
  }

  private void scan(Consumer<CsvRow> each, Remarks remarks) {
    String file = source.file() + ", line ";
    AtomicLong line = new AtomicLong(header.line() + 1L);
    try (RationedReader text =
            new RationedReader(belowHeader(), () -> file + line + ": the row, or a quote in it,");
        CSVParser parser = Header.format(header.separator()).parse(text)) {
      boolean first = true;
      for (CSVRecord record : parser) {
        requireOneRow(record, file + line);
        List<String> cells = record.stream().map(Cells::clean).toList();
        // Files that were joined repeat their header.
        if (!cells.equals(header.cells()) && !Margins.isSilent(cells)) {
          visit(file + line, cells, first, each, remarks);
          first = false;
        }
        remarks.progress((double) record.getCharacterPosition() / source.characters());
        line.set(header.line() + parser.getCurrentLineNumber() + 1);
        text.renew();
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(file + line + ": a quote is never closed", e);
      }
      throw e;
    } catch (IOException e) {
      throw TextFiles.unreadable(source.file(), e);
    }
  }

  private CsvRow row(String place, List<String> cells) {
    CsvRow row = new CsvRow(this, place, cells);
    int width = header.cells().size();
    if (cells.size() > width && !String.join("", cells.subList(width, cells.size())).isEmpty()) {
      throw row.refusal(
          "the row has %d cells, but the header has %d; put quotes round a value that holds the separator"
              .formatted(cells.size(), width));
    }
    return row;
  }

  /** Two stray quotes would make the rows between them one cell. */
  private void requireOneRow(CSVRecord record, String place) {
    for (String cell : record) {
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.chars().filter(sign -> sign == header.separator()).count()
              >= header.cells().size() - 1) {
        throw new BadInputException(
            place + ": a quote runs on into the rows below; close it, or take it out");
      }
    }
  }

  private void visit(
      String place, List<String> cells, boolean first, Consumer<CsvRow> each, Remarks remarks) {
    if (Margins.isFooter(cells) || (first && Margins.isUnits(cells))) {
      remarks.warn(place + ": the row is taken for a total, a note or units, and left out");
      return;
    }
    try {
      each.accept(row(place, cells));
    } catch (CsvRow.Refused e) {
      remarks.refuse(String.valueOf(e.getMessage()));
    }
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
