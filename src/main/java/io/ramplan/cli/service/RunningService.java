package io.ramplan.cli.service;

import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.PlanningService;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.EmbeddedBroker;
import io.ramplan.web.Board;
import io.ramplan.web.KafkaLink;
import io.ramplan.web.WebServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Wires the service's parts, and stops them in reverse, also when the process is told to end. */
final class RunningService implements AutoCloseable {
  private final Monitor monitor = new Monitor();
  private final Board board = new Board();
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private final Thread onSignal = new Thread(this::stopParts, "ramplan-shutdown");
  private final PrintWriter err;
  private volatile boolean stopping;
  private boolean hasPage;

  RunningService(PrintWriter err) {
    this.err = err;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Settings for an embedded broker on a free port, whose data go when the service stops. */
  synchronized Settings temporary() throws IOException {
    Path folder = Files.createTempDirectory("ramplan-");
    own((AutoCloseable) () -> DataFolder.delete(folder));
    return new Settings()
        .set("dataDir", folder, "the temporary folder")
        .set("kafka.embeddedPort", 0, "a free port");
  }

  /** Opens the routes, and returns their address. It comes first, so probes get an answer. */
  synchronized String listen(ServiceConfig config) {
    hasPage = true;
    return own(new WebServer(config.http(), monitor, board)).url();
  }

  /** Starts the broker, unless one is named, and then the topology. */
  synchronized Cluster start(ServiceConfig config) {
    own(new DataFolder(config.dataDir()));
    ServiceConfig.Kafka kafka = config.kafka();
    Cluster cluster =
        kafka.brokers() != null
            ? new Cluster(kafka)
            : new Cluster(
                kafka,
                own(EmbeddedBroker.start(config.dataDir().resolve("broker"), kafka.embeddedPort()))
                    .address());
    own(PlanningService.start(cluster, config, monitor));
    if (hasPage) {
      board.connect(own(new KafkaLink(cluster, board::accept)));
    }
    return cluster;
  }

  /** Closes a part with the others, and before those that came earlier. */
  synchronized <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  boolean isReady() {
    return monitor.isReady();
  }

  /** False once the process was told to end. It throws if the service has failed. */
  boolean isRunning() {
    if (!stopping) {
      monitor
          .failure()
          .ifPresent(
              cause -> {
                throw new IllegalStateException("the service stopped: " + cause);
              });
    }
    return !stopping;
  }

  private void stopParts() {
    stopping = true;
    synchronized (this) {
      while (!parts.isEmpty()) {
        try {
          parts.pop().close();
        } catch (Exception e) {
          err.println("ramplan: while stopping: " + e);
        }
      }
    }
  }

  @Override
  public void close() {
    stopParts();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException expected) {
      // The process is ending already.
    }
  }
}
