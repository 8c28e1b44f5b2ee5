package io.ramplan.cli.service;

import io.ramplan.cli.console.Narration;
import io.ramplan.cli.station.FolderReport;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.station.FolderChanges;
import io.ramplan.formats.station.StationFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps a live station in step with its folder: at the start, on each edit, and on each new day.
 */
final class FolderFeed {
  /** Files are read only when two looks in a row find them the same, so not half saved. */
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

  private final Path path;
  private final PrintWriter err;
  private StationFolder folder;
  private List<Path> files;
  private List<Event> unsent;
  private List<Object> read;
  private List<Object> seen;
  private Instant nextLook;

  /** Refuses a folder that has a fault. */
  FolderFeed(Path path, PrintWriter err, Instant wall) {
    this.path = path;
    this.err = err;
    Instant now = wall.truncatedTo(ChronoUnit.MILLIS);
    folder = FolderReport.usable(StationFolder.around(path, null, now), err);
    // Dated when they were saved, the flights do not undo what was said since, before a restart.
    Instant saved = StationFolder.flightsSavedAt(path);
    unsent = folder.eventsWith(folder.flightsAsOf(saved.isBefore(now) ? saved : now));
    files = StationFolder.files(path);
    read = state(now);
    seen = read;
    nextLook = now;
  }

  /** Hands {@code send} whatever is new. It returns once the brokers have it, or throws. */
  void poll(Instant wall, Consumer<List<Event>> send) {
    if (wall.isBefore(nextLook)) {
      return;
    }
    nextLook = wall.plus(LOOK_EVERY);
    try {
      if (unsent.isEmpty()) {
        look(wall.truncatedTo(ChronoUnit.MILLIS));
      }
      if (!unsent.isEmpty()) {
        send.accept(unsent);
        err.println("Sent " + Wording.count(unsent.size(), "event") + " from " + path);
        unsent = List.of();
      }
    } catch (BadInputException e) {
      unsent = List.of();
      err.println(Narration.plain("Nothing new was sent from " + path + ": " + e.getMessage()));
    } catch (RuntimeException e) {
      err.println("Sending " + path + " failed, and will be tried again: " + e.getMessage());
    }
  }

  private void look(Instant now) {
    List<Object> before = seen;
    seen = state(now);
    if (seen.equals(before) && !seen.equals(read)) {
      read = seen;
      List<Path> present = StationFolder.files(path);
      for (Path file : files) {
        if (!present.contains(file)) {
          throw new BadInputException(file + " is gone; to drop its rows, leave only its header");
        }
      }
      StationFolder edited = FolderReport.usable(StationFolder.around(path, null, now), err);
      if (!edited.station().equals(folder.station())) {
        throw new BadInputException("the station's code has changed, which needs a restart");
      }
      unsent = new FolderChanges(folder, edited, now).events();
      folder = edited;
      files = present;
    }
  }

  private List<Object> state(Instant now) {
    List<Object> state = new ArrayList<>(List.of(LocalDate.ofInstant(now, folder.zone())));
    if (path.toFile().canRead()) {
      StationFolder.files(path)
          .forEach(
              file -> state.add(List.of(file.toFile().lastModified(), file.toFile().length())));
    }
    return state;
  }
}
