package io.ramplan.cli.station;

import io.ramplan.formats.station.StationFolder;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a station's folder, and the day on which to read it. */
@SuppressWarnings("NullAway.Init")
final class FolderOnDay {
  @Parameters(
      paramLabel = "FOLDER",
      defaultValue = ".",
      description = "A station's folder, as 'init' writes it (default: here).")
  private Path folder;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day for flights that have no date (default: today).")
  private @Nullable LocalDate day;

  StationFolder read() {
    return StationFolder.onDay(folder, null, day, Instant.now());
  }

  List<Path> files() {
    return StationFolder.files(folder);
  }
}
