package io.ramplan.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.cli.console.Narration;
import io.ramplan.cli.options.KafkaOptions;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.Wording;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.OutputReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan dead-letters}. */
@Command(
    name = "dead-letters",
    description = "List the records that the service refused, or send them again.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan dead-letters --since 1h",
      "  ramplan dead-letters --station YYZ --cause limit --resend",
      "  ramplan dead-letters --origin ramplan.flights:0:41 --json"
    })
@SuppressWarnings("NullAway.Init")
public final class DeadLettersCommand implements Runnable {
  private static final Duration POLL = Duration.ofMillis(200);

  @Spec private CommandSpec spec;

  @Option(names = "--station", paramLabel = "CODE", description = "Only this station's.")
  private @Nullable String station;

  @Option(names = "--cause", paramLabel = "WORD", description = "Only those with this cause.")
  private @Nullable String cause;

  @Option(names = "--since", paramLabel = "TIME", description = "Only this recent, such as 1h.")
  private @Nullable Duration since;

  @Option(
      names = "--origin",
      split = ",",
      paramLabel = "TOPIC:PARTITION:OFFSET",
      description = "Only these records, named as the list names them.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--resend",
      description = "Send those listed to their topics again, each distinct record once.")
  private boolean resend;

  @Option(names = "--json", description = "Print one JSON object a line, with the payload.")
  private boolean json;

  @Mixin private KafkaOptions kafka;

  private final Set<UUID> resent = new HashSet<>();
  private long listed;
  private long cutShort;

  @Override
  public void run() {
    for (String origin : origins) {
      if (!origin.matches("[^:]+:\\d+:\\d+")) {
        throw new BadInputException("--origin: '" + origin + "' must be topic:partition:offset");
      }
    }
    Cluster cluster = kafka.cluster();
    Instant oldest = since == null ? Instant.MIN : Instant.now().minus(since);
    try (OutputReader reader = new OutputReader(cluster, Topic.DEAD_LETTERS);
        EventSender sender = new EventSender(cluster)) {
      while (!reader.hasCaughtUp()) {
        for (Object message : reader.poll(POLL)) {
          if (message instanceof DeadLetter letter && isChosen(letter, oldest)) {
            print(letter);
            if (resend) {
              resend(letter, sender);
            }
          }
        }
      }
      sumUp(sender.flush());
    }
  }

  private boolean isChosen(DeadLetter letter, Instant oldest) {
    return (station == null || station.equals(letter.station()))
        && (cause == null || cause.equals(letter.cause()))
        && (origins.isEmpty() || origins.contains(letter.origin().place()))
        && !letter.at().isBefore(oldest);
  }

  private void print(DeadLetter letter) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(EventJson.line(letter));
    } else {
      new Narration(out).tell(letter);
    }
    listed++;
  }

  /** A record that is refused again gets a second letter, which must not double it next time. */
  private void resend(DeadLetter letter, EventSender sender) {
    if (letter.value().length < letter.size()) {
      cutShort++;
    } else if (resent.add(
        UUID.nameUUIDFromBytes(
            (letter.origin().topic() + " " + letter.payload()).getBytes(UTF_8)))) {
      sender.resend(letter);
    }
  }

  private void sumUp(long sent) {
    String again = resend ? "; " + Wording.count(sent, "record") + " sent again" : "";
    String lost = cutShort == 0 ? "" : "; " + cutShort + " too large to have been kept whole";
    spec.commandLine().getErr().println(Wording.count(listed, "dead letter") + again + lost);
  }
}
