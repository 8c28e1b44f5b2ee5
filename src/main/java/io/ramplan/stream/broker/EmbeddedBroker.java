package io.ramplan.stream.broker;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real single-node Kafka broker in this process, on 127.0.0.1, with its data in a folder. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String CONTROLLER = "CONTROLLER";
  private static final int NODE = 1;

  private final KafkaRaftServer server;
  private final String address;

  private EmbeddedBroker(KafkaRaftServer server, String address) {
    this.server = server;
    this.address = address;
  }

  /** Starts on the data that the folder holds, if any. Port 0 takes a free one. */
  public static EmbeddedBroker start(Path folder, int port) {
    return start(folder, port, Map.of());
  }

  /** The overrides are broker settings. The listener for clients is called CLIENTS. */
  static EmbeddedBroker start(Path folder, int port, Map<String, String> overrides) {
    String address;
    String controller;
    try (ServerSocket forClients = reserve(port);
        ServerSocket forController = reserve(0)) {
      address = HOST + ":" + forClients.getLocalPort();
      controller = HOST + ":" + forController.getLocalPort();
    } catch (IOException e) {
      throw new BadInputException(
          "the embedded broker cannot listen on %s:%d: %s. Set kafka.embeddedPort, or name a broker with --brokers"
              .formatted(HOST, port, e.getMessage()),
          e);
    }
    String data = folder.toAbsolutePath().toString();
    if (data.contains(",")) {
      throw new BadInputException(data + ": Kafka cannot keep data under a path with a comma");
    }
    if (!Files.exists(folder.resolve("meta.properties"))) {
      format(data);
    }
    Map<String, String> settings = settings(data, address, controller);
    settings.putAll(overrides);
    KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    server.startup();
    return new EmbeddedBroker(server, address);
  }

  public String address() {
    return address;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  @SuppressWarnings("AddressSelection") // HOST is a literal address.
  private static ServerSocket reserve(int port) throws IOException {
    ServerSocket socket = new ServerSocket();
    try {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(HOST, port));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  private static void format(String data) {
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .setControllerListenerName(CONTROLLER)
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .setMetadataLogDirectory(data)
          .addDirectory(data)
          .run();
    } catch (Exception e) {
      throw new IllegalStateException("cannot prepare " + data + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, String> settings(String data, String address, String controller) {
    Map<String, String> settings = new HashMap<>();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", String.valueOf(NODE));
    settings.put("log.dirs", data);
    settings.put("listeners", "CLIENTS://" + address + "," + CONTROLLER + "://" + controller);
    settings.put("advertised.listeners", "CLIENTS://" + address);
    settings.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.put("inter.broker.listener.name", "CLIENTS");
    settings.put("controller.listener.names", CONTROLLER);
    settings.put("controller.quorum.voters", NODE + "@" + controller);
    settings.put("auto.create.topics.enable", "false");
    // One node: one copy of everything, and no one to wait for.
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("transaction.state.log.num.partitions", "1");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("group.coordinator.append.linger.ms", "0");
    settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(16 << 20));
    settings.put("log.segment.bytes", String.valueOf(64 << 20));
    return settings;
  }
}
