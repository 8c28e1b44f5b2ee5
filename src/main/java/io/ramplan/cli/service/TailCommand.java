package io.ramplan.cli.service;

import io.ramplan.cli.console.Narration;
import io.ramplan.cli.options.ExitAfter;
import io.ramplan.cli.options.KafkaOptions;
import io.ramplan.dispatch.output.Output;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.OutputReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan tail}. */
@Command(
    name = "tail",
    description = "Print the latest team assignments, and then each new one.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan tail --station YYZ",
      "  ramplan tail --show alerts,dead-letters",
      "  ramplan tail --show plans --last 1 --no-follow --json"
    })
@SuppressWarnings("NullAway.Init")
public final class TailCommand implements Runnable {
  private static final Duration POLL = Duration.ofMillis(200);

  /** What there is to follow. */
  enum Kind {
    ASSIGNMENTS(EventType.ASSIGNMENT, Topic.ASSIGNMENTS),
    PLANS(EventType.PLAN, Topic.PLANS),
    ALERTS(EventType.ALERT, Topic.ALERTS),
    DEAD_LETTERS(EventType.DEAD_LETTER, Topic.DEAD_LETTERS);

    private final EventType type;
    private final Topic topic;

    Kind(EventType type, Topic topic) {
      this.type = type;
      this.topic = topic;
    }

    @Override
    public String toString() {
      return type.word() + "s";
    }
  }

  @Spec private CommandSpec spec;

  @Option(names = "--station", paramLabel = "CODE", description = "Only this station's.")
  private @Nullable String station;

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "KIND",
      defaultValue = "assignments",
      description = "Any of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private List<Kind> shown;

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "How many earlier messages to print first (default: ${DEFAULT-VALUE}).")
  private int last = 20;

  @Option(names = "--no-follow", description = "Print the earlier messages, and stop.")
  private boolean noFollow;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private ExitAfter exitAfter;
  @Mixin private KafkaOptions kafka;

  @Override
  public void run() {
    if (last < 0) {
      throw new BadInputException("--last: " + last + " is below 0");
    }
    PrintWriter out = spec.commandLine().getOut();
    Narration narration = new Narration(out);
    Consumer<Object> print =
        json ? message -> out.println(EventJson.line(message)) : narration::tell;
    Set<Topic> topics = EnumSet.of(Topic.PLANS);
    shown.forEach(kind -> topics.add(kind.topic));
    try (OutputReader reader = new OutputReader(kafka.cluster(), topics.toArray(Topic[]::new))) {
      Deque<Object> earlier = new ArrayDeque<>();
      while (!reader.hasCaughtUp() && !exitAfter.hasPassed()) {
        for (Object message : next(reader, narration)) {
          earlier.add(message);
          if (earlier.size() > last) {
            earlier.remove();
          }
        }
      }
      earlier.forEach(print);
      // An error here means that whatever read the output, such as head, has gone.
      while (!noFollow && !exitAfter.hasPassed() && !out.checkError()) {
        next(reader, narration).forEach(print);
      }
    }
  }

  private List<Object> next(OutputReader reader, Narration narration) {
    List<Object> messages = reader.poll(POLL);
    messages.forEach(narration::learnZone);
    return messages.stream().filter(this::isWanted).toList();
  }

  private boolean isWanted(Object message) {
    String its =
        message instanceof DeadLetter letter
            ? letter.station()
            : message instanceof Output output ? output.station() : null;
    return (station == null || its == null || station.equals(its))
        && shown.stream().anyMatch(kind -> kind.type == EventType.of(message));
  }
}
