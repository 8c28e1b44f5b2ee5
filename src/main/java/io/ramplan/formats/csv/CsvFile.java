package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A CSV file whose encoding is known, but not yet what it lists. It holds nothing open. */
public final class CsvFile {
  /** One known header may be chance. */
  private static final int FEWEST_RECOGNISED = 2;

  private final Decoding source;
  private final HeaderSearch top;
  private final CsvOptions options;

  private record Match<K>(K kind, Header header, int missing) {
    Collection<Integer> cells() {
      return header.positions().values();
    }

    boolean covers(Match<?> other) {
      return cells().size() > other.cells().size() && cells().containsAll(other.cells());
    }
  }

  public CsvFile(Path file, CsvOptions options) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": not a plain file; a folder or a pipe cannot be read");
    }
    try {
      this.source = Decoding.of(file, options.encoding());
      this.top = new HeaderSearch(source);
      this.options = options;
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** Refuses a mapping for a name that none of these columns has. */
  public static void requireMappable(CsvOptions options, List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).distinct().toList();
    for (String name : options.headers().keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            "--column: " + Cells.quoted(name) + " is not one of " + String.join(", ", names));
      }
    }
  }

  /** The kind whose columns the header shows best. It may still lack one of them. */
  public <K> K recognise(List<K> kinds, Function<K, List<Column>> columnsOf) {
    List<Match<K>> matches =
        kinds.stream().map(kind -> match(kind, columnsOf.apply(kind))).toList();
    // Trips that lack a column have all the columns of distances, but are not distances.
    Match<K> best =
        matches.stream()
            .filter(match -> matches.stream().noneMatch(other -> other.covers(match)))
            .max(
                Comparator.<Match<K>, Boolean>comparing(match -> match.missing() == 0)
                    .thenComparing(match -> match.cells().size())
                    .thenComparing(match -> -match.missing()))
            .orElseThrow();
    if (best.cells().size() < FEWEST_RECOGNISED) {
      throw new BadInputException(
          "%s: the headers %s do not show what the file lists; say it with --kind, and name its columns with --column NAME=HEADER"
              .formatted(best.header().place(source.file()), best.header().listing()));
    }
    return best.kind();
  }

  public CsvTable table(List<Column> columns) {
    Header header = top.best(columns, options.headers());
    header.check(source.file(), columns, options.headers());
    if (top.above(header, columns, options.headers()).isPresent()) {
      throw new BadInputException(
          header.place(source.file())
              + ": a second table starts here; give each a file of its own");
    }
    return new CsvTable(source, header, options);
  }

  private <K> Match<K> match(K kind, List<Column> columns) {
    Header header = top.best(columns, options.headers());
    return new Match<>(kind, header, header.missing(columns, options.headers()).size());
  }
}
