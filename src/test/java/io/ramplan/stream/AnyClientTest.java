package io.ramplan.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.EventJson;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every encoding in and out, on a real broker, and a registry that comes and goes. */
class AnyClientTest {
  private final Settings settings = TestBroker.settings();
  private final Monitor monitor = new Monitor();
  private final TinyStation station = new TinyStation("TST");
  private StubRegistry registry;
  private Cluster cluster;
  private PlanningService service;
  private Outside outside;
  @TempDir Path folder;

  @BeforeEach
  void startRegistry() throws IOException {
    registry = new StubRegistry();
    settings.set("registry.url", registry.url(), "test").set("dataDir", folder, "test");
  }

  @AfterEach
  void stopAll() {
    outside.close();
    service.close();
    registry.close();
  }

  @Test
  void aRegistryThatIsDownDelaysOnlyTheRecordsThatNeedIt() throws Exception {
    settings.set("output.encoding", "json", "test").set("kafka.partitions", 3, "test");
    registry.failWith(503);
    start();
    send(Topic.EVENTS, station.opening().stream().map(registry::encode).toList());
    send(Topic.FLIGHTS, List.of(StubRegistry.frame(999, new byte[1])));

    TinyStation other = new TinyStation("JSON");
    send(
        Topic.EVENTS,
        other.opening().stream().map(event -> EventJson.line(event).getBytes(UTF_8)).toList());
    outside.waitUntil(() -> outside.assignments(other).size() >= 2);
    outside.waitUntil(() -> !monitor.scrape().contains("ramplan_registry_failures_total 0"));
    assertThat(outside.plans(station)).isEmpty();
    assertThat(outside.all(DeadLetter.class)).isEmpty();

    registry.failWith(0);
    outside.waitUntil(
        () -> outside.assignments(station).size() >= 2 && !outside.all(DeadLetter.class).isEmpty());
    assertThat(outside.all(DeadLetter.class))
        .extracting(letter -> letter.origin().topic(), DeadLetter::message)
        .containsExactly(
            tuple(cluster.name(Topic.FLIGHTS), "the registry has no schema with the id 999"));
  }

  @Test
  void outputForARegistryWaitsForItAndATopicSuppliesTheTypeOfJson() throws Exception {
    settings.set("output.encoding", "registry", "test");
    registry.failWith(503);
    start();
    await()
        .atMost(Outside.PATIENCE)
        .until(() -> !monitor.scrape().contains("ramplan_registry_failures_total 0"));
    assertThat(monitor.isLive()).isTrue();
    assertThat(monitor.isReady()).isFalse();

    registry.failWith(0);
    outside.open(station);
    send(
        Topic.GATES,
        List.of(EventJson.fields(station.gateChange(1, "remote")).toString().getBytes(UTF_8)));

    outside.waitUntil(() -> outside.toTeamOf(station, "ZZ 1").size() == 2);
    assertThat(outside.toTeamOf(station, "ZZ 1").get(1).stops().get(0).stand()).isEqualTo("remote");
  }

  private void start() {
    ServiceConfig config = settings.config();
    cluster = new Cluster(config.kafka());
    service = PlanningService.start(cluster, config, monitor);
    outside = new Outside(cluster);
  }

  private void send(Topic topic, List<byte[]> records) throws Exception {
    try (Producer<String, byte[]> feed = cluster.producer()) {
      for (byte[] record : records) {
        feed.send(new ProducerRecord<>(cluster.name(topic), "no station", record)).get();
      }
    }
  }
}
