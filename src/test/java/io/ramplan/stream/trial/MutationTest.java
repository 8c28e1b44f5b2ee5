package io.ramplan.stream.trial;

import static io.ramplan.formats.aidx.Messages.leg;
import static io.ramplan.formats.aidx.Messages.notification;
import static io.ramplan.formats.aidx.Messages.stand;
import static io.ramplan.formats.aidx.Messages.status;
import static io.ramplan.formats.aidx.Messages.time;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.formats.events.JsonLines;
import io.ramplan.stream.Outside;
import io.ramplan.stream.StubRegistry;
import io.ramplan.stream.TestBroker;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service, with a heap of 512 MB and its logs in JSON, under a flood of damaged records. */
class MutationTest {
  private static final int STATIONS = Integer.getInteger("stations", 40);
  private static final int MUTANTS_OF_EACH = 8;
  private static final int XML_MUTANTS_OF_EACH = 40;

  @Test
  void everyRecordIsUsedOrRefusedAndPlansStillFlow(@TempDir Path folder) throws Exception {
    try (StubRegistry registry = new StubRegistry();
        Deployment deployment = new Deployment(folder, Child.SHORT_LIVED, 1)) {
      deployment
          .with("RAMPLAN_KAFKA_BROKERS", TestBroker.address())
          .with("RAMPLAN_REGISTRY_URL", registry.url())
          .with("RAMPLAN_REGISTRY_USERNAME", "ramplan")
          .with("RAMPLAN_REGISTRY_PASSWORD", "secret-one")
          .with("RAMPLAN_KAFKA_PROPERTIES_SSL_KEY_PASSWORD", "secret-two")
          .with("RAMPLAN_LOG_FORMAT", "json")
          .with("RAMPLAN_LIBRARY_LOG", "INFO");
      Cluster cluster = deployment.cluster();
      try (Outside outside = new Outside(cluster)) {
        Child service = deployment.start("only");
        Mutations mutations = new Mutations(Long.getLong("seed", 1), registry);
        int sent = flood(cluster, mutations);

        outside.waitUntil(
            () -> {
              deployment.requireAllAlive();
              double accepted = deployment.metric("only", "ramplan_events_total");
              double unread =
                  deployment.metric("only", "ramplan_dead_letters_total{cause=\"invalid\"}");
              return accepted + unread >= sent
                  || outside.all(DeadLetter.class).stream().anyMatch(MutationTest::isOurFault);
            });
        TinyStation afterwards = new TinyStation("afterwards");
        outside.open(afterwards);
        assertThat(outside.all(DeadLetter.class)).hasSizeBetween(sent / 4, sent - sent / 20);

        int messages = floodWithXml(cluster, mutations, afterwards);
        outside.waitUntil(
            () ->
                outside.toTeamOf(afterwards, "ZZ 1").stream()
                    .flatMap(told -> told.stops().stream())
                    .anyMatch(stop -> "R1".equals(stop.stand())));
        assertThat(outside.all(DeadLetter.class))
            .filteredOn(letter -> letter.origin().topic().equals(cluster.name(Topic.AIDX)))
            .hasSizeBetween(messages / 4, messages - messages / 20);

        assertThat(outside.all(DeadLetter.class))
            .filteredOn(MutationTest::isOurFault)
            .map(DeadLetter::message)
            .isEmpty();
        assertThat(Deployment.get(deployment.url("only") + "health/live")).isNotEmpty();
        System.out.printf(
            "%d records, %d dead letters, %.0f steps undone%n",
            sent + messages,
            outside.all(DeadLetter.class).size(),
            deployment.metric("only", "ramplan_steps_failed_total"));
        service.stop();
        assertThat(service.output()).doesNotContain("secret-", "OutOfMemoryError");
        assertThat(service.output().lines().filter(line -> !line.matches("(WARNING|Picked up).*")))
            .allMatch(line -> JsonLines.object(line.getBytes(UTF_8)).has("formattedMessage"));
      }
    }
  }

  /** Ends with a sound message, which moves a flight of the witness. */
  @SuppressWarnings("FutureReturnValueIgnored") // Without the last record, the test never ends.
  private static int floodWithXml(Cluster cluster, Mutations mutations, TinyStation witness) {
    String message =
        notification(
            "2026-05-04T06:00:01Z",
            leg(
                "ZZ 1 OSL HUB 2026-05-04",
                stand("Planned", "Arrival", "R1"),
                time("ONB", "EST", "2026-05-04T06:35:00Z")),
            leg(
                "ZZ 3 HUB OSL 2026-05-04",
                status("DX"),
                time("OFB", "SCT", "2026-05-04T07:30:00Z")));
    String topic = cluster.name(Topic.AIDX);
    int messages = STATIONS * XML_MUTANTS_OF_EACH;
    try (Producer<String, byte[]> feed = cluster.producer()) {
      for (int number = 0; number < messages; number++) {
        String key = number % 2 == 0 ? "S" + number % STATIONS : null;
        feed.send(new ProducerRecord<>(topic, key, mutations.ofXml(message)));
      }
      feed.send(new ProducerRecord<>(topic, witness.code(), message.getBytes(UTF_8)));
    }
    return messages;
  }

  private static boolean isOurFault(DeadLetter letter) {
    return letter.cause().equals("internal-error");
  }

  /** Mutants come first, so that they can take effect, and then what the station still lacks. */
  @SuppressWarnings("FutureReturnValueIgnored") // A record that is lost is missed in the count.
  private static int flood(Cluster cluster, Mutations mutations) {
    int sent = 0;
    try (Producer<String, byte[]> feed = cluster.producer()) {
      for (int number = 0; number < STATIONS; number++) {
        for (Event event : new TinyStation("S" + number).oneOfEachKind()) {
          for (int copy = 0; copy <= MUTANTS_OF_EACH; copy++, sent++) {
            byte[] record = copy < MUTANTS_OF_EACH ? mutations.of(event) : Wire.encode(event);
            feed.send(new ProducerRecord<>(cluster.name(Topic.EVENTS), record));
          }
        }
      }
    }
    return sent;
  }
}
