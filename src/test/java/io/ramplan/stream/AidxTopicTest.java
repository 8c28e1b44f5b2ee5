package io.ramplan.stream;

import static io.ramplan.formats.aidx.Messages.leg;
import static io.ramplan.formats.aidx.Messages.notification;
import static io.ramplan.formats.aidx.Messages.stand;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.wire.Wire;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** AIDX messages on a real broker, for stations whose flights came from another feed. */
class AidxTopicTest {
  private static final String STAMP = "2026-05-04T06:00:01Z";

  private final TinyStation station = new TinyStation("HUB-T1");
  private Cluster cluster;
  private PlanningService service;
  private Outside outside;

  @BeforeEach
  void start(@TempDir Path folder) {
    ServiceConfig config = TestBroker.settings().set("dataDir", folder, "test").config();
    cluster = new Cluster(config.kafka());
    service = PlanningService.start(cluster, config, new Monitor());
    outside = new Outside(cluster);
    outside.open(station);
  }

  @AfterEach
  void stop() {
    outside.close();
    service.close();
  }

  @Test
  void legsGoToTheStationOfTheKeyOrElseOfTheirAirportAndABadOneCostsNoOther() throws Exception {
    TinyStation airport = new TinyStation("HUB");
    outside.open(airport);
    String message =
        notification(STAMP, moved(1, "R1"), leg("ZZ x OSL HUB 2026-05-04"), moved(2, "R2"));

    send(Topic.AIDX, "HUB-T1", message);
    send(Topic.AIDX, null, notification(STAMP, moved(1, "R3"), moved(2, "R4")));

    outside.waitUntil(() -> stands(station).equals(Set.of("R1", "R2")));
    outside.waitUntil(() -> stands(airport).equals(Set.of("R3", "R4")));
    outside.waitUntil(() -> !outside.all(DeadLetter.class).isEmpty());
    assertThat(outside.all(DeadLetter.class))
        .singleElement()
        .satisfies(
            letter ->
                assertThat(letter.message())
                    .startsWith("2 legs taken, and 1 fault: the record, line 3"))
        .satisfies(
            letter ->
                assertThat(letter.station()).as("the key if it is sent again").isEqualTo("HUB-T1"))
        .satisfies(letter -> assertThat(letter.value()).isEqualTo(message.getBytes(UTF_8)));
  }

  @Test
  void aMessageWithoutATimeStampThatIsSentAgainBeatsNoLaterNews() throws Exception {
    send(Topic.AIDX, "HUB-T1", notification("", moved(1, "R1"), leg("ZZ x OSL HUB 2026-05-04")));
    outside.waitUntil(() -> !outside.all(DeadLetter.class).isEmpty());
    send(Topic.AIDX, "HUB-T1", notification("", moved(1, "R2")));

    try (EventSender sender = new EventSender(cluster)) {
      sender.resend(outside.all(DeadLetter.class).get(0));
      sender.flush();
    }
    send(Topic.AIDX, "HUB-T1", notification("", moved(2, "R3")));

    outside.waitUntil(() -> stands(station).contains("R3"));
    assertThat(stands(station)).containsOnly("R2", "R3");
  }

  @Test
  void aMessageThatIsOfNoUseSaysWhy() throws Exception {
    String good = notification(STAMP, moved(1, "R1"));

    send(Topic.AIDX, "HUB-T1", good.substring(0, good.length() - 5));
    send(Topic.AIDX, "HUB-T1", "<!DOCTYPE a [<!ENTITY b 'c'>]>" + good);
    send(Topic.AIDX, "HUB-T1", good + " ".repeat(Wire.MAX_EVENT_BYTES));
    send(Topic.AIDX, "FRA", good);
    send(Topic.AIDX, "ZZ 1/OSL", good);
    outside.waitUntil(() -> outside.all(DeadLetter.class).size() == 5);
    send(Topic.FLIGHTS, null, good);
    outside.waitUntil(() -> outside.all(DeadLetter.class).size() == 6);
    outside.settle();

    assertThat(outside.all(DeadLetter.class))
        .allMatch(letter -> letter.cause().equals("invalid"))
        .map(DeadLetter::message)
        .zipSatisfy(
            List.of(
                "well-formed",
                "DOCTYPE",
                "the limit is 1000000",
                "does not call at FRA",
                "key",
                "only on the topic for AIDX"),
            (message, words) -> assertThat(message).contains(words));
    assertThat(stands(station)).containsOnly("near", "far");
  }

  private static String moved(int number, String stand) {
    return leg("ZZ " + number + " OSL HUB 2026-05-04", stand("Planned", "Arrival", stand));
  }

  private Set<String> stands(TinyStation of) {
    List<StationPlan> plans = outside.plans(of);
    return plans.get(plans.size() - 1).tours().stream()
        .flatMap(tour -> tour.stops().stream())
        .map(Stop::stand)
        .collect(Collectors.toSet());
  }

  private void send(Topic topic, String key, String message) throws Exception {
    try (Producer<String, byte[]> feed = cluster.producer()) {
      feed.send(new ProducerRecord<>(cluster.name(topic), key, message.getBytes(UTF_8))).get();
    }
  }
}
