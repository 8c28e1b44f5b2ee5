package io.ramplan.stream.trial;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * How fast one stream thread works off a backlog of flight updates, against a bare exactly-once
 * topology that writes each of the same records to a store. The flights lie beyond the horizon, so
 * no solve runs.
 */
final class IngestBenchmark {
  private static final int STATIONS = 20;
  private static final int FLIGHTS = 720;
  private static final int RECORDS = Integer.getInteger("records", 300_000);
  private final Instant start = Instant.now().truncatedTo(ChronoUnit.MINUTES).minusSeconds(3600);

  private final Path folder;
  private final String brokers;
  private final List<ProducerRecord<String, byte[]>> records = new ArrayList<>();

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
      records.add(new ProducerRecord<>("flights", station + "/" + number, Wire.encode(update)));
    }
  }

  void run() throws InterruptedException {
    for (String round : List.of("warm-up", "first", "second")) {
      ServiceConfig config = load(round);
      double bare = bare(config);
      double ramplan = ramplan(config);
      System.out.printf(
          "Ingest, %s round: bare %.0f a second, Ramplan %.0f, ratio %.2f%n",
          round, bare, ramplan, ramplan / bare);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing the producer waits for them.
  private ServiceConfig load(String round) {
    ServiceConfig config =
        new Settings()
            .set("kafka.brokers", brokers, round)
            .set("kafka.name", "ingest-" + round, round)
            .set("kafka.partitions", 1, round)
            .set("dataDir", folder.resolve(round), round)
            .config();
    Cluster cluster = new Cluster(config.kafka());
    cluster.createTopics();
    String topic = cluster.name(Topic.FLIGHTS);
    try (Producer<String, byte[]> feed = cluster.producer()) {
      for (int station = 0; station < STATIONS; station++) {
        List<Event> opening =
            new Airport("S" + station, start, 2, 1)
                .opening(StationProfile.Clock.WALL, PlanningSettings.DEFAULT);
        feed.send(
            new ProducerRecord<>(topic, "set-up", Wire.encode(opening.get(opening.size() - 1))));
      }
      records.forEach(each -> feed.send(new ProducerRecord<>(topic, each.key(), each.value())));
    }
    return config;
  }

  private double bare(ServiceConfig config) throws InterruptedException {
    AtomicLong stored = new AtomicLong();
    StreamsBuilder topology = new StreamsBuilder();
    topology
        .table(
            new Cluster(config.kafka()).name(Topic.FLIGHTS),
            Consumed.with(Serdes.String(), Serdes.ByteArray()),
            Materialized.<String, byte[], KeyValueStore<Bytes, byte[]>>as("all")
                .withCachingDisabled())
        .toStream()
        .foreach((key, value) -> stored.incrementAndGet());
    Properties properties = new Properties();
    properties.put("bootstrap.servers", brokers);
    properties.put("application.id", "bare-" + config.kafka().name());
    properties.put("processing.guarantee", "exactly_once_v2");
    properties.put("state.dir", config.dataDir().toString());
    try (KafkaStreams streams = new KafkaStreams(topology.build(), properties)) {
      streams.start();
      return rate(stored::get);
    }
  }

  private double ramplan(ServiceConfig config) throws InterruptedException {
    Monitor monitor = new Monitor();
    PlanningService service = PlanningService.start(new Cluster(config.kafka()), config, monitor);
    try (service) {
      return rate(monitor.registry().get("ramplan.events").tag("type", "flight").counter()::count);
    }
  }

  /** From the first record handled to the last. */
  private static double rate(DoubleSupplier handled) throws InterruptedException {
    long deadline = System.nanoTime() + Child.PATIENCE.toNanos();
    long began = 0;
    while (handled.getAsDouble() < RECORDS) {
      assertThat(System.nanoTime() - deadline).as("the backlog is worked off in time").isNegative();
      began = began == 0 && handled.getAsDouble() > 0 ? System.nanoTime() : began;
      Thread.sleep(5);
    }
    return RECORDS * 1e9 / (System.nanoTime() - began);
  }
}
