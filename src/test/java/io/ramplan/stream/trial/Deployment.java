package io.ramplan.stream.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.cli.Main;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.utils.Utils;

/** A broker and instances of the service, each a process of its own on this machine. */
final class Deployment implements AutoCloseable {
  private final Path folder;
  private final List<String> javaOptions;
  private final Map<String, String> environment = new HashMap<>();
  private final Map<String, Child> instances = new ConcurrentHashMap<>();
  private final List<Child> all = new ArrayList<>();
  private int brokerPort;
  private Child broker;

  /** The main class of a broker's process. */
  static final class Broker {
    private Broker() {}

    public static void main(String[] args) {
      EmbeddedBroker broker = EmbeddedBroker.start(Path.of(args[0]), Integer.parseInt(args[1]));
      Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
      System.out.println("Listening at " + broker.address());
    }
  }

  Deployment(Path folder, List<String> javaOptions, int partitions) {
    this.folder = folder;
    this.javaOptions = javaOptions;
    with("RAMPLAN_KAFKA_NAME", "trial-" + UUID.randomUUID());
    with("RAMPLAN_KAFKA_PARTITIONS", partitions);
    with("RAMPLAN_HTTP_PORT", 0);
  }

  /** Configures the instances that start from now on, as a container would. */
  Deployment with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  Cluster cluster() {
    return new Cluster(new Settings().read(environment).config().kafka());
  }

  /** On the port and the data of the one before, if there was one. */
  void startBroker() {
    brokerPort = brokerPort == 0 ? Child.freePort() : brokerPort;
    broker =
        Child.java(
            folder, javaOptions, Map.of(), Broker.class, folder.resolve("broker"), brokerPort);
    all.add(broker);
    with("RAMPLAN_KAFKA_BROKERS", broker.reported("Listening at (\\S+)"));
  }

  Child broker() {
    return broker;
  }

  Child start(String name) {
    Child instance =
        Child.java(
            folder,
            javaOptions,
            environment,
            Main.class,
            "serve",
            "--data-dir",
            folder.resolve(name));
    all.add(instance);
    instances.put(name, instance);
    return instance;
  }

  Child instance(String name) {
    return instances.get(name);
  }

  /** Waits until the instance is ready. */
  String url(String name) {
    return "http://127.0.0.1:" + instance(name).reported("Ready at \\S+:(\\d+)") + "/";
  }

  /** Takes an instance that is about to be ended off the list of those that must be running. */
  Child retire(String name) {
    return instances.remove(name);
  }

  void wipe(String name) throws IOException {
    Utils.delete(folder.resolve(name).toFile());
  }

  void requireAllAlive() {
    instances.forEach(
        (name, instance) -> {
          if (!instance.handle().isAlive()) {
            throw new AssertionError(name + " has stopped by itself: " + instance.lastWords());
          }
        });
  }

  /** The sum of all of an instance's series that start so. */
  double metric(String name, String start) {
    return get(url(name) + "metrics")
        .lines()
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  /** Empty unless the answer is a success. */
  static String get(String url) {
    try (InputStream body = URI.create(url).toURL().openStream()) {
      return new String(body.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /** Leaves each process's output in the folder. */
  @Override
  public void close() throws IOException {
    all.forEach(Child::close);
    for (int index = 0; index < all.size(); index++) {
      Files.writeString(folder.resolve("process-" + index + ".log"), all.get(index).output());
    }
  }
}
