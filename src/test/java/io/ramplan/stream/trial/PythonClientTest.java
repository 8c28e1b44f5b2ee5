package io.ramplan.stream.trial;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.Outside;
import io.ramplan.stream.TestBroker;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples, on librdkafka, through a real registry. {@code .ci/run} installs what they need.
 */
@Tag("outside")
class PythonClientTest {
  private static final String PYTHON = System.getProperty("python", "python3");
  private static final Path REGISTRY =
      Path.of("target/registry/apicurio-registry-app-2.3.1.Final-runner.jar");

  @Test
  void flightsGoInAndAssignmentsComeOutAndAreAcknowledged(@TempDir Path folder) throws Exception {
    int port = Child.freePort();
    String url = "http://127.0.0.1:" + port + "/apis/ccompat/v6";
    try (Child registry = startRegistry(folder, port);
        Deployment deployment = new Deployment(folder, Child.SHORT_LIVED, 3)) {
      deployment
          .with("RAMPLAN_KAFKA_BROKERS", TestBroker.address())
          .with("RAMPLAN_REGISTRY_URL", url)
          .with("RAMPLAN_OUTPUT_ENCODING", "registry")
          .start("only");
      registry.reported("(Listening on)");
      deployment.url("only");
      Cluster cluster = deployment.cluster();

      try (Child notifier = python("crew_notifier.py", cluster, url);
          Child feed = python("send_flights.py", cluster, url);
          Outside outside = new Outside(cluster);
          Producer<String, byte[]> other = cluster.producer()) {
        assertThat(feed.exitStatus()).as(feed.output()).isZero();
        assertThat(notifier.reported("(?m)^(.*ZZ 101.*)$")).contains("A1");
        assertThat(notifier.reported("(?m)^(.*ZZ 207.*)$")).contains("B1");
        outside.waitUntil(
            () -> deployment.metric("only", "ramplan_events_total{type=\"progress\"}") >= 2);
        assertThat(deployment.metric("only", "ramplan_dead_letters_total")).isZero();

        byte[] unregistered = {0, 0, 0, 9, 9, 0};
        other.send(new ProducerRecord<>(cluster.name(Topic.FLIGHTS), unregistered)).get();
        outside.waitUntil(() -> !outside.all(DeadLetter.class).isEmpty());
        assertThat(outside.all(DeadLetter.class))
            .map(DeadLetter::message)
            .containsExactly("the registry has no schema with the id 2313");
      }
    }
  }

  private static Child startRegistry(Path folder, int port) {
    List<String> command = new ArrayList<>(List.of(Child.javaTool("java")));
    command.addAll(Child.SHORT_LIVED);
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + folder,
            "-Dquarkus.http.host=127.0.0.1",
            "-Dquarkus.http.port=" + port,
            "-jar",
            REGISTRY.toString()));
    return new Child(Map.of(), command);
  }

  private static Child python(String example, Cluster cluster, String registry) {
    return new Child(
        Map.of(),
        List.of(
            PYTHON,
            "-B",
            "examples/" + example,
            "--brokers",
            cluster.address(),
            "--registry",
            registry,
            "--name",
            cluster.config().name()));
  }
}
