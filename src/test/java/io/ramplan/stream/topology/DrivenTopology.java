package io.ramplan.stream.topology;

import io.micrometer.core.instrument.MeterRegistry;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;

/** The real topology and store, with a clock and jobs that move only when the test says. */
final class DrivenTopology implements AutoCloseable {
  final Deque<Runnable> jobs = new ArrayDeque<>();
  final List<Integer> wakeUps = new ArrayList<>();
  boolean refuseNextJob;
  private final Cluster cluster = new Cluster(new Settings().config().kafka());
  private final TopologyTestDriver driver;
  private volatile Instant now = Instant.parse("2026-06-01T12:00:00Z");

  DrivenTopology(Path folder, MeterRegistry registry) {
    this(folder, registry, Limits.STANDARD);
  }

  DrivenTopology(Path folder, MeterRegistry registry, Limits limits) {
    Properties properties = new Properties();
    properties.put("state.dir", folder.toString());
    Surroundings surroundings =
        new Surroundings(
            () -> now,
            kind -> this::submit,
            wakeUps::add,
            new StationMetrics(registry),
            new Codec(cluster.config()),
            limits);
    driver = new TopologyTestDriver(PlanningTopology.build(cluster, surroundings), properties, now);
  }

  private void submit(Runnable job) {
    if (refuseNextJob) {
      refuseNextJob = false;
      throw new IllegalStateException("a fault that the test asked for");
    }
    jobs.add(job);
  }

  void send(List<? extends Event> events) {
    events.forEach(event -> pipe(Topic.EVENTS, Wire.encode(event)));
  }

  void pipe(Topic topic, byte[] value, Header... headers) {
    driver
        .createInputTopic(cluster.name(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(new TestRecord<String, byte[]>(null, value, new RecordHeaders(headers)));
  }

  void pass(Duration time) {
    now = now.plus(time);
    driver.advanceWallClockTime(time);
  }

  /** Lets a burst end, runs the job that follows, and lets its answer be taken. */
  void solve() {
    pass(Duration.ofSeconds(1));
    jobs.remove().run();
    pass(Duration.ofMillis(50));
  }

  /** What was published since the last call. */
  <T> List<T> take(Topic topic, Class<T> type) {
    return driver
        .createOutputTopic(
            cluster.name(topic), new StringDeserializer(), new ByteArrayDeserializer())
        .readValuesToList()
        .stream()
        .map(Wire::decode)
        .map(type::cast)
        .toList();
  }

  KeyValueStore<String, byte[]> store() {
    return driver.getKeyValueStore(StationProcessor.STORE);
  }

  Map<String, byte[]> stored() {
    Map<String, byte[]> entries = new TreeMap<>();
    try (KeyValueIterator<String, byte[]> all = store().all()) {
      all.forEachRemaining(entry -> entries.put(entry.key, entry.value));
    }
    return entries;
  }

  @Override
  public void close() {
    driver.close();
  }
}
