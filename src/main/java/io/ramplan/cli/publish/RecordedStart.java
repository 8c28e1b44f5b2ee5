package io.ramplan.cli.publish;

import io.ramplan.cli.console.ProgressBar;
import io.ramplan.cli.publish.PublishFiles.Format;
import io.ramplan.cli.publish.PublishFiles.Source;
import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.flights.ListedFlight;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds when a recorded day starts, by reading it once in silence. */
final class RecordedStart {
  /** What can mark the start, best first. */
  private enum Mark {
    FIRST_MESSAGE,
    FIRST_FLIGHT,
    FIRST_SHIFT,
    FIRST_TRIP
  }

  private final Map<Mark, Instant> marks = new EnumMap<>(Mark.class);

  private RecordedStart() {}

  static Instant of(PublishFiles files, PublishInput input, Instant now) {
    List<Source> messages =
        files.sources().stream()
            .filter(source -> source.format() == Format.JSON || source.format() == Format.AIDX)
            .toList();
    RecordedStart start = new RecordedStart();
    PublishLog silent =
        new PublishLog(
            files,
            new ProgressBar(new PrintWriter(Writer.nullWriter())),
            false,
            messages.isEmpty() ? start::noteRow : start::noteMessage);
    input.read(messages.isEmpty() ? files.sources() : messages, now, true, silent);
    return start.marks.values().stream().findFirst().orElse(now);
  }

  private void noteMessage(Event event) {
    marks.putIfAbsent(Mark.FIRST_MESSAGE, event.at());
  }

  private void noteRow(Event event) {
    if (event instanceof FlightUpdate flight) {
      note(
          Mark.FIRST_FLIGHT,
          Objects.requireNonNull(flight.leg().scheduled()).minus(ListedFlight.LEAD));
    } else if (event instanceof CrewUpdate worker) {
      Objects.requireNonNull(worker.shifts())
          .forEach(shift -> note(Mark.FIRST_SHIFT, shift.from()));
    } else if (event instanceof TravelObservation) {
      note(Mark.FIRST_TRIP, event.at());
    }
  }

  private void note(Mark mark, Instant time) {
    marks.merge(mark, time, (one, other) -> one.isBefore(other) ? one : other);
  }
}
