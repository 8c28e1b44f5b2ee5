package io.ramplan.cli;

import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.Wording;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.EventSpool;
import io.ramplan.stream.wire.Wire;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan publish}. */
@Command(
    name = "publish",
    description = {
      "Send events from JSON Lines files to the service.",
      "All are checked first: if one is refused, none is sent."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan publish docs/example.jsonl --shift-to-now",
      "  ramplan publish flights.jsonl --station YYZ --dry-run"
    })
@SuppressWarnings("NullAway.Init")
final class PublishCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files with one event a line.")
  private List<Path> files;

  @Option(
      names = "--station",
      paramLabel = "CODE",
      description = "Send every event to this station, whichever the files name.")
  private @Nullable String station;

  @Option(
      names = "--shift-to-now",
      description =
          "Play a recorded day: move all times so that the first event is now, and send each when its time comes.")
  private boolean shiftToNow;

  @Option(names = "--dry-run", description = "Print the events as JSON lines, and send nothing.")
  private boolean dryRun;

  @Mixin private KafkaOptions kafka;

  private @Nullable Duration shift;

  @Override
  public Integer call() throws IOException {
    Cluster cluster = kafka.cluster();
    try (EventSpool events = new EventSpool()) {
      PublishInput input =
          new PublishInput(station, event -> events.add(shiftToNow ? shifted(event) : event));
      files.forEach(input::read);
      requireNoFaults(input);
      if (dryRun) {
        PrintWriter out = spec.commandLine().getOut();
        events.drain(event -> out.write(EventJson.line(event) + System.lineSeparator()));
      } else {
        send(events, cluster);
      }
    }
    return 0;
  }

  private Event shifted(Event event) {
    if (shift == null) {
      // Whole minutes, so that a timetable still reads like one.
      shift =
          Duration.ofMinutes(
              Math.floorDiv(Duration.between(event.at(), Instant.now()).toSeconds(), 60));
    }
    return Wire.shifted(event, shift);
  }

  private void requireNoFaults(PublishInput input) {
    if (input.faults() == 1) {
      throw new BadInputException(input.shownFaults().get(0) + ". Nothing was sent");
    }
    if (input.faults() > 1) {
      input
          .shownFaults()
          .forEach(fault -> spec.commandLine().getErr().println(Narration.plain(fault)));
      String shown =
          input.faults() > input.shownFaults().size()
              ? ", the first " + input.shownFaults().size() + " above"
              : "";
      throw new BadInputException(input.faults() + " faults" + shown + ". Nothing was sent");
    }
  }

  private void send(EventSpool events, Cluster cluster) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    cluster.createTopics();
    try (EventSender sender = new EventSender(cluster)) {
      events.drain(
          event -> {
            if (shiftToNow && event.at().isAfter(Instant.now())) {
              err.printf(
                  "Sent %d of %d; the next is due at %s%n",
                  sender.flush(), events.size(), event.at());
              waitUntil(event.at());
            }
            sender.send(event);
          });
      err.println("Sent " + Wording.count(sender.flush(), "event") + " to " + cluster.address());
    }
  }

  private static void waitUntil(Instant time) {
    while (Instant.now().isBefore(time)) {
      LockSupport.parkUntil(time.toEpochMilli());
    }
  }
}
