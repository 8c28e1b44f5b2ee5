package io.ramplan.stream.trial;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.Counter;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.PlanningService;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * How fast one stream thread works off a backlog of flight updates, against a bare exactly-once
 * topology that keeps each of the same records in a table. The flights lie beyond the horizon, so
 * no solve runs. The backlog is one transaction, and the time runs from its commit, so that no work
 * is done before the clock starts.
 */
final class IngestBenchmark {
  private static final int STATIONS = 20;
  private static final int FLIGHTS = 720;
  private static final int RECORDS = Integer.getInteger("records", 400_000);
  private final Instant start = Instant.now().truncatedTo(ChronoUnit.MINUTES).minusSeconds(3600);

  private final Path folder;
  private final String brokers;
  private final List<KeyValue<String, byte[]>> records = new ArrayList<>();

  IngestBenchmark(Path folder, String brokers) {
    this.folder = folder;
    this.brokers = brokers;
    Random random = new Random(1);
    for (int index = 0; index < RECORDS; index++) {
      String station = "S" + random.nextInt(STATIONS);
      int number = random.nextInt(FLIGHTS);
      Instant scheduled = start.plus(Duration.ofMinutes(300 + 2L * number));
      Leg leg =
          Leg.scheduledAt(
              "ZZ",
              number,
              number % 2 == 0 ? Direction.ARRIVAL : Direction.DEPARTURE,
              "OSL",
              scheduled);
      FlightUpdate update =
          FlightUpdate.of(station, start.plusMillis(index), leg)
              .estimated(scheduled.plusSeconds(60L * random.nextInt(30)))
              .aircraftType("320")
              .stand("A" + (1 + random.nextInt(24)))
              .build();
      records.add(KeyValue.pair(station + "/" + number, Wire.encode(update)));
    }
  }

  void run() throws InterruptedException {
    for (String round : List.of("warm-up", "first", "second", "third")) {
      double bare = bare(config("bare-" + round));
      double ramplan = ramplan(config("ingest-" + round));
      System.out.printf(
          "Ingest, %s round: bare %.0f a second, Ramplan %.0f, ratio %.2f%n",
          round, bare, ramplan, ramplan / bare);
    }
  }

  private ServiceConfig config(String name) {
    return new Settings()
        .set("kafka.brokers", brokers, name)
        .set("kafka.name", name, name)
        .set("kafka.partitions", 1, name)
        .set("dataDir", folder.resolve(name), name)
        .config();
  }

  private double bare(ServiceConfig config) throws InterruptedException {
    Cluster cluster = new Cluster(config.kafka());
    cluster.createTopics();
    AtomicLong stored = new AtomicLong();
    StreamsBuilder topology = new StreamsBuilder();
    topology
        .table(
            cluster.name(Topic.FLIGHTS),
            Consumed.with(Serdes.String(), Serdes.ByteArray()),
            Materialized.<String, byte[], KeyValueStore<Bytes, byte[]>>as("all")
                .withCachingDisabled())
        .toStream()
        .foreach((key, value) -> stored.incrementAndGet());
    Properties properties = new Properties();
    properties.put("bootstrap.servers", brokers);
    properties.put("application.id", config.kafka().name());
    properties.put("processing.guarantee", "exactly_once_v2");
    properties.put("state.dir", config.dataDir().toString());
    try (KafkaStreams streams = new KafkaStreams(topology.build(), properties)) {
      streams.start();
      return rate(cluster, stored::get);
    }
  }

  private double ramplan(ServiceConfig config) throws InterruptedException {
    Cluster cluster = new Cluster(config.kafka());
    Monitor monitor = new Monitor();
    PlanningService service = PlanningService.start(cluster, config, monitor);
    try (service) {
      Collection<Counter> events = monitor.registry().get("ramplan.events").counters();
      return rate(cluster, () -> events.stream().mapToDouble(Counter::count).sum());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The commit waits for them.
  private double rate(Cluster cluster, DoubleSupplier handled) throws InterruptedException {
    String topic = cluster.name(Topic.FLIGHTS);
    Map<String, Object> properties = cluster.properties();
    properties.putAll(
        Map.of(
            "transactional.id", topic, "transaction.timeout.ms", 300_000, "batch.size", 128 << 10));
    try (Producer<String, byte[]> feed =
        new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer())) {
      feed.initTransactions();
      feed.beginTransaction();
      for (int station = 0; station < STATIONS; station++) {
        List<Event> opening =
            new Airport("S" + station, start, 2, 1)
                .opening(StationProfile.Clock.WALL, PlanningSettings.DEFAULT);
        feed.send(
            new ProducerRecord<>(topic, "set-up", Wire.encode(opening.get(opening.size() - 1))));
      }
      feed.commitTransaction();
      waitFor(handled, STATIONS);

      feed.beginTransaction();
      records.forEach(each -> feed.send(new ProducerRecord<>(topic, each.key, each.value)));
      feed.commitTransaction();
      long began = System.nanoTime();
      waitFor(handled, STATIONS + RECORDS);
      return RECORDS * 1e9 / (System.nanoTime() - began);
    }
  }

  private static void waitFor(DoubleSupplier handled, int count) throws InterruptedException {
    long deadline = System.nanoTime() + Child.PATIENCE.toNanos();
    while (handled.getAsDouble() < count) {
      assertThat(System.nanoTime() - deadline).as("the backlog is worked off in time").isNegative();
      Thread.sleep(5);
    }
  }
}
