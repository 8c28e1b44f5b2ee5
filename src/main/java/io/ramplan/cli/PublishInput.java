package io.ramplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.JsonLines;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the files of one {@code publish}, and gathers what is wrong with them. */
final class PublishInput {
  private static final int MOST_FAULTS_SHOWN = 20;

  private final @Nullable String station;
  private final Consumer<Event> accepted;
  private final List<String> shownFaults = new ArrayList<>();
  private long faults;
  private @Nullable String replacedStation;

  PublishInput(@Nullable String station, Consumer<Event> accepted) {
    this.station = station;
    this.accepted = accepted;
  }

  void read(Path file) {
    try {
      if (JsonLines.read(file, this::accept) == 0) {
        fault(file + ": holds no events");
      }
    } catch (BadInputException e) {
      fault(String.valueOf(e.getMessage()));
    }
  }

  long faults() {
    return faults;
  }

  List<String> shownFaults() {
    return shownFaults;
  }

  private void accept(JsonLines.Line line) {
    try {
      if (station != null) {
        replaceStation(line.json(), station);
      }
      accepted.accept(Wire.readEvent(line.json()));
    } catch (BadInputException e) {
      fault(line.place() + ": " + e.getMessage());
    }
  }

  private void replaceStation(ObjectNode json, String code) {
    if (json.hasNonNull("station")) {
      String named = json.path("station").asText().strip();
      if (replacedStation != null && !replacedStation.equals(named)) {
        throw new BadInputException(
            "--station would merge the stations " + replacedStation + " and " + named);
      }
      replacedStation = named;
    }
    json.put("station", code);
  }

  private void fault(String message) {
    if (faults++ < MOST_FAULTS_SHOWN) {
      shownFaults.add(message);
    }
  }
}
