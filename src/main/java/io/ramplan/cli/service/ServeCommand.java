package io.ramplan.cli.service;

import io.ramplan.cli.options.ExitAfter;
import io.ramplan.cli.options.KafkaOptions;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.client.EventSender;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan serve}. */
@Command(
    name = "serve",
    description = {
      "Run the service: read events from Kafka, and publish plans.",
      "With no brokers given it starts one of its own, which keeps its data across restarts."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan serve",
      "  ramplan serve my-airport",
      "  ramplan serve --brokers kafka-1:9092,kafka-2:9092",
      "  ramplan serve --config ramplan.yaml"
    })
@SuppressWarnings("NullAway.Init")
public final class ServeCommand implements Callable<Integer> {
  private static final long WATCH_MILLIS = 100;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A station's folder to run. Edits to it take effect as they are saved.")
  private @Nullable Path folder;

  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port of the board, health and metrics (default: 8080).")
  private @Nullable Integer port;

  @Option(
      names = "--data-dir",
      paramLabel = "FOLDER",
      description =
          "Where state, and the embedded broker's data, are kept (default: ramplan-data).")
  private @Nullable Path dataDir;

  @Mixin private ExitAfter exitAfter;

  @Override
  public Integer call() throws InterruptedException {
    ServiceConfig config =
        kafka
            .settings()
            .set("http.port", port, "--port")
            .set("dataDir", dataDir, "--data-dir")
            .config();
    PrintWriter err = spec.commandLine().getErr();
    FolderFeed feed = folder == null ? null : new FolderFeed(folder, err, Instant.now());
    try (RunningService service = new RunningService(err)) {
      String url = service.listen(config);
      Cluster cluster = service.start(config);
      boolean announced = false;
      while (service.isRunning() && !exitAfter.hasPassed()) {
        if (!announced && service.isReady()) {
          String embedded = config.kafka().brokers() == null ? " (embedded)" : "";
          err.printf(
              "Ready at %s with Kafka at %s%s and data in %s%n",
              url, cluster.address(), embedded, config.dataDir());
          err.flush();
          announced = true;
        }
        if (announced && feed != null) {
          feed.poll(Instant.now(), events -> EventSender.sendAll(cluster, events));
        }
        Thread.sleep(WATCH_MILLIS);
      }
    }
    return 0;
  }
}
