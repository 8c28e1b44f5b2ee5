package io.ramplan.cli.service;

import io.ramplan.cli.console.Narration;
import io.ramplan.cli.options.ExitAfter;
import io.ramplan.cli.options.Flags;
import io.ramplan.cli.options.KafkaOptions;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.simulation.DemoMorning;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.OutputReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramplan demo}. */
@Command(
    name = "demo",
    description = {
      "Play a synthetic hub morning through a real broker and the real service.",
      "It prints each cause, and what changed for which team, and serves the board. It keeps nothing."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan demo",
      "  ramplan demo --speed 120 --seed 7 --exit-after 60s",
      "  ramplan demo --feed --brokers kafka:9092"
    })
@SuppressWarnings("NullAway.Init")
public final class DemoCommand implements Callable<Integer> {
  private static final String STATION = "HUB";
  private static final int MAX_SPEED = 600;

  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port of the board, health and metrics (default: ${DEFAULT-VALUE}).")
  private int port = 8080;

  @Option(
      names = "--speed",
      paramLabel = "N",
      description =
          "How many times faster than real time the clock runs (default: ${DEFAULT-VALUE}).")
  private int speed = 20;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the morning (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--feed",
      description = "Start no service: send the morning, as station HUB, to one that is running.")
  private boolean feed;

  @Mixin private KafkaOptions kafka;
  @Mixin private ExitAfter exitAfter;

  @Override
  public Integer call() throws IOException {
    Flags.requireRange("--speed", speed, 1, MAX_SPEED);
    if (feed) {
      if (spec.commandLine().getParseResult().hasMatchedOption("--port")) {
        throw new BadInputException("--port does not go with --feed, which serves no board");
      }
      Cluster cluster = kafka.cluster();
      cluster.createTopics();
      play(cluster, player -> !player.isOver());
      return 0;
    }
    if (kafka.isGiven()) {
      throw new BadInputException(
          "--brokers and --config need --feed: the demo has its own broker");
    }
    PrintWriter err = spec.commandLine().getErr();
    try (RunningService service = new RunningService(err)) {
      ServiceConfig config =
          service.temporary().read(accessVariables()).set("http.port", port, "--port").config();
      err.println("Starting a broker. The board is at " + service.listen(config));
      play(service.start(config), player -> service.isRunning());
    }
    return 0;
  }

  /** The demo has its own broker and folder, but who may see its board is the user's choice. */
  private static Map<String, String> accessVariables() {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.keySet().retainAll(Set.of("RAMPLAN_HTTP_HOST", "RAMPLAN_HTTP_TOKEN"));
    return variables;
  }

  private void play(Cluster cluster, Predicate<DemoPlayer> goesOn) {
    PrintWriter out = spec.commandLine().getOut();
    spec.commandLine()
        .getErr()
        .println(
            "Kafka is at " + cluster.address() + ". Flights, workers and apron are all synthetic.");
    try (EventSender sender = new EventSender(cluster);
        OutputReader reader = new OutputReader(cluster, Topic.outputs().toArray(Topic[]::new))) {
      DemoPlayer player =
          new DemoPlayer(
              STATION, DemoMorning.script(STATION, seed), speed, sender, new Narration(out));
      while (goesOn.test(player) && !exitAfter.hasPassed() && !out.checkError()) {
        player.advance();
        reader.poll(DemoPlayer.BEAT).forEach(player::hear);
      }
      player.sumUp();
    }
  }
}
