package io.ramplan.formats.station;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Remarks;
import io.ramplan.formats.TextFiles;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.csv.CsvTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a folder's CSV files, each with its settings from {@code station.yaml}. */
record FolderTables(Path folder, StationFile settings, Findings findings) {
  static final List<String> NAMES =
      List.of("stands", "distances", "roster", "flights", "observations");

  private static final Pattern FLAG =
      Pattern.compile("--(zone|encoding|date|decimal|repeated)(?:-(\\w)(\\w+))?");

  /** The file with this name in any letter case, as not every system tells them apart. */
  static Optional<Path> find(Path folder, String name) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
          .max(Path::compareTo);
    } catch (IOException e) {
      throw TextFiles.unreadable(folder, e);
    }
  }

  /** Hands the table to {@code reader} if its file exists. */
  void read(String name, List<Column> columns, BiConsumer<CsvTable, Remarks> reader) {
    Optional<Path> file = find(folder, name + ".csv");
    if (file.isEmpty()) {
      refuseLookalikes(name);
    }
    Remarks remarks =
        Remarks.of(
            fault -> findings.refuse(inSettings(fault, name)),
            note -> findings.warn(inSettings(note, name)));
    try {
      CsvOptions options = settings.csv(name);
      file.ifPresent(path -> reader.accept(CsvTable.open(path, columns, options), remarks));
    } catch (BadInputException e) {
      remarks.refuse(String.valueOf(e.getMessage()));
    }
  }

  /** A flights.xlsx or a flights.csv.txt was surely meant to be read. */
  private void refuseLookalikes(String name) {
    for (String other : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (other
          .toLowerCase(Locale.ROOT)
          .matches(name + "(\\.csv)?\\.(xlsx?|ods|numbers|tsv|txt|csv)")) {
        findings.refuse(folder.resolve(other) + ": is not read; save it as " + name + ".csv");
      }
    }
  }

  /** The CSV reader names the flags that settle a doubt. In a folder, they are keys. */
  private static String inSettings(String message, String table) {
    String key = StationFile.NAME + "'s csv." + table + ".";
    return FLAG.matcher(message.replaceFirst(", or give --date .*", ""))
        .replaceAll(
            flag ->
                key
                    + flag.group(1)
                    + (flag.group(2) == null
                        ? ""
                        : flag.group(2).toUpperCase(Locale.ROOT) + flag.group(3)))
        .replaceAll("--column( NAME=HEADER)?", key + "columns");
  }
}
