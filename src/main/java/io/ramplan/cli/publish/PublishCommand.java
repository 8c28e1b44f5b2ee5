package io.ramplan.cli.publish;

import io.ramplan.cli.console.ProgressBar;
import io.ramplan.cli.options.CsvFlags;
import io.ramplan.cli.options.KafkaOptions;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.csv.CsvOptions;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.EventSpool;
import io.ramplan.stream.wire.Wire;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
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
      "Send CSV, AIDX XML, JSON Lines or a station folder to the service.",
      "All is checked first: if one row is refused, nothing is sent."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan publish flights.csv --station YYZ --dry-run",
      "  ramplan publish roster.csv --station YYZ --zone America/Toronto --column worker=Badge",
      "  ramplan publish messages/*.xml",
      "  ramplan publish docs/example.jsonl --shift-to-now"
    })
@SuppressWarnings("NullAway.Init")
public final class PublishCommand implements Callable<Integer> {
  private static final String NOTHING_SENT = "Nothing was sent";

  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, or a station's folder.")
  private List<Path> files;

  @Option(
      names = "--station",
      paramLabel = "CODE",
      description = "Send every event to this station, whichever the files name. CSV needs it.")
  private @Nullable String station;

  @Option(names = "--dry-run", description = "Print the events as JSON lines, and send nothing.")
  private boolean dryRun;

  @Option(names = "--skip-refused", description = "Report the refused rows, and send the others.")
  private boolean skipRefused;

  @Option(
      names = "--shift-to-now",
      description =
          "Play a recorded day: move all times so that it starts now, and send each event when its time comes.")
  private boolean shiftToNow;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "What the CSV lists, where its header does not show it: flights, roster, stands, distances or observations.")
  private PublishTables.@Nullable Kind kind;

  @Option(
      names = "--status",
      paramLabel = "WORD=MEANING",
      description = "A feed's own status word: operating, cancelled or diverted. May be repeated.")
  private Map<String, FlightStatus> statuses = new LinkedHashMap<>();

  @Mixin private CsvFlags csv;

  @Mixin private KafkaOptions kafka;

  @Override
  public Integer call() throws IOException {
    Cluster cluster = kafka.cluster();
    try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr());
        EventSpool events = new EventSpool()) {
      String skipped = check(events, bar);
      String outcome = dryRun ? print(events, bar) : send(events, cluster, bar);
      bar.println(outcome + skipped);
    }
    return 0;
  }

  /** Reads all into the spool, and returns what there is to say of the rows that were left out. */
  private String check(EventSpool events, ProgressBar bar) throws IOException {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    try (PublishFiles sources = new PublishFiles(files)) {
      if (station != null) {
        Wire.decodeEvent(Wire.encode(new ClockTick(station, now)));
      }
      boolean onlyFolders =
          sources.sources().stream()
              .allMatch(source -> source.format() == PublishFiles.Format.FOLDER);
      if (onlyFolders
          && (kind != null
              || !statuses.isEmpty()
              || !csv.options().on(null, false).equals(CsvOptions.NONE))) {
        throw new BadInputException(
            "a folder takes its CSV settings and status words from its station.yaml, not from options");
      }
      PublishInput input =
          new PublishInput(station, kind, csv.options(), StatusWords.STANDARD.with(statuses));
      Instant start = shiftToNow ? RecordedStart.of(sources, input, now) : now;
      // Whole minutes, so that a timetable still reads like one.
      Duration shift =
          Duration.ofMinutes(Math.floorDiv(Duration.between(start, now).toSeconds(), 60));
      PublishLog log =
          new PublishLog(
              sources,
              bar,
              skipRefused,
              event -> events.add(shift.isZero() ? event : Wire.shifted(event, shift)));
      input.read(sources.sources(), start, shiftToNow, log);
      return log.conclude();
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + ". " + NOTHING_SENT, e);
    }
  }

  private String print(EventSpool events, ProgressBar bar) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    bar.close();
    events.drain(event -> out.write(EventJson.line(event) + System.lineSeparator()));
    out.flush();
    return "Dry run of " + Wording.count(events.size(), "event") + ". " + NOTHING_SENT;
  }

  private String send(EventSpool events, Cluster cluster, ProgressBar bar) throws IOException {
    try {
      cluster.createTopics();
    } catch (IllegalStateException e) {
      throw new IllegalStateException(e.getMessage() + ". " + NOTHING_SENT, e);
    }
    AtomicLong done = new AtomicLong();
    try (EventSender sender = new EventSender(cluster)) {
      events.drainEncoded(
          event -> {
            if (shiftToNow) {
              waitFor(Wire.decodeEvent(event), sender, events.size(), bar);
            }
            sender.sendEncoded(event);
            bar.show("sending", (double) done.incrementAndGet() / events.size());
          });
      return "Sent " + Wording.count(sender.flush(), "event") + " to " + cluster.address();
    }
  }

  private static void waitFor(Event event, EventSender sender, long total, ProgressBar bar) {
    if (event.at().isAfter(Instant.now().plusSeconds(1))) {
      bar.println(
          "Sent %d of %d; the next is due at %s".formatted(sender.flush(), total, event.at()));
    }
    while (Instant.now().isBefore(event.at())) {
      LockSupport.parkUntil(event.at().toEpochMilli());
    }
  }
}
