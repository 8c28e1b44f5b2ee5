package io.ramplan.stream;

import static io.ramplan.stream.TinyStation.minute;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.solver.Status;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import io.ramplan.travel.Observation;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One service on a real broker. Each test has a station of its own. */
class ReplanningTest {
  private static final Monitor monitor = new Monitor();
  private static Cluster cluster;
  private static PlanningService service;
  private static Outside outside;

  @BeforeAll
  static void start(@TempDir Path folder) {
    ServiceConfig config =
        TestBroker.settings()
            .set("dataDir", folder, "test")
            .set("threads.solvers", 1, "test")
            .config();
    cluster = new Cluster(config.kafka());
    service = PlanningService.start(cluster, config, monitor);
    outside = new Outside(cluster);
  }

  @AfterAll
  static void stop() {
    outside.close();
    service.close();
  }

  @Test
  void theFirstPlanTellsEachTeamOnce() {
    TinyStation station = open("first");
    outside.settle();

    assertThat(outside.plans(station))
        .extracting(StationPlan::version, StationPlan::status)
        .containsExactly(tuple(1L, Status.OPTIMAL));
    assertThat(outside.assignments(station))
        .extracting(Assignment::kind, Assignment::revision, each -> each.workers().size())
        .containsExactly(
            tuple(Assignment.Kind.ASSIGNED, 1, 4), tuple(Assignment.Kind.ASSIGNED, 1, 4));
    assertThat(monitor.isReady()).isTrue();
    assertThat(monitor.scrape())
        .containsPattern("(?m)^ramplan_plans_published_total [1-9]")
        .contains("ramplan_tasks_at_risk{station=\"first\"} 0");
  }

  @Test
  void aDelayMovesOnlyItsOwnTeam() {
    TinyStation station = open("delay");

    Assignment change = onlyChangeAfter(station, List.of(station.delay(1, 10)), "ZZ 1");

    assertThat(change.stops().get(0).start()).isEqualTo(minute(40));
    assertThat(change.reason()).contains("ZZ 1", "10 min");
  }

  @Test
  void aGateChangeRedirectsOnlyItsOwnTeam() {
    TinyStation station = open("gate");

    Assignment change = onlyChangeAfter(station, List.of(station.gateChange(1, "remote")), "ZZ 1");

    assertThat(change.stops().get(0).stand()).isEqualTo("remote");
    assertThat(change.stops().get(0).start()).isEqualTo(minute(30));
    assertThat(change.reason()).contains("remote");
  }

  @Test
  void slowObservationsMakeTheFarTeamLeaveSooner() {
    TinyStation station = open("slow");
    Instant leave = outside.toTeamOf(station, "ZZ 2").get(0).leave();
    List<Event> events = new ArrayList<>();
    // The priors give the 900 m about 8 minutes. These trips took 22 to 24.
    for (int trip = 0; trip < 120; trip++) {
      Instant arrival = minute(0).minusSeconds(10L * trip);
      Instant departure = arrival.minusSeconds(1320 + trip * 37 % 120);
      events.add(
          new TravelObservation(
              station.code(), arrival, Observation.of("depot", "far", departure, arrival)));
    }
    events.add(new ClockTick(station.code(), minute(2)));

    outside.send(events);

    outside.waitUntil(
        () -> !last(outside.toTeamOf(station, "ZZ 2")).leave().isAfter(minute(30 - 22)));
    outside.settle();
    assertThat(leave).isAfter(minute(30 - 22));
    assertThat(last(outside.plans(station)).travelModelVersion()).isPositive();
    assertThat(last(outside.toTeamOf(station, "ZZ 2")).stops().get(0).onTimeProbability())
        .isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void repeatedEventsSendNothing() {
    TinyStation station = open("again");
    onlyChangeAfter(station, List.of(station.delay(1, 10)), "ZZ 1");
    List<Output> before = outside.all(Output.class, station);

    outside.send(List.of(station.delay(1, 10)));
    outside.send(station.opening());
    outside.settle();

    assertThat(outside.all(Output.class, station)).isEqualTo(before);
  }

  @Test
  void badRecordsBecomeDeadLettersAndTheStreamGoesOn() throws Exception {
    TinyStation station = open("bad");
    byte[] impossibleTrip =
        Wire.encode(
            new TravelObservation(
                "bad", minute(0), Observation.of("depot", "far", minute(-1), minute(-5))));
    try (Producer<String, byte[]> feed = cluster.producer()) {
      String flights = cluster.name(Topic.FLIGHTS);
      feed.send(new ProducerRecord<>(flights, "bad", "ZZ 1 is late".getBytes(UTF_8))).get();
      feed.send(new ProducerRecord<>(flights, "bad", null)).get();
      feed.send(new ProducerRecord<>(flights, "bad", new byte[1_040_000])).get();
      feed.send(new ProducerRecord<>(cluster.name(Topic.OBSERVATIONS), impossibleTrip)).get();
      feed.send(new ProducerRecord<>(flights, "not the station", Wire.encode(station.delay(2, 10))))
          .get();
    }

    outside.waitUntil(
        () ->
            outside.all(DeadLetter.class).size() == 4
                && outside.toTeamOf(station, "ZZ 2").size() == 2);

    List<DeadLetter> letters = outside.all(DeadLetter.class);
    assertThat(letters)
        .filteredOn(letter -> letter.station() == null)
        .extracting(
            letter -> letter.origin().offset(),
            DeadLetter::size,
            letter -> Base64.getDecoder().decode(letter.payload()).length)
        .containsExactly(tuple(0L, 12, 12), tuple(1L, 0, 0), tuple(2L, 1_040_000, 1024));
    assertThat(letters)
        .filteredOn(letter -> "bad".equals(letter.station()))
        .singleElement()
        .satisfies(
            letter -> {
              assertThat(letter.origin())
                  .isEqualTo(new DeadLetter.Origin(cluster.name(Topic.OBSERVATIONS), 0, 0));
              assertThat(Base64.getDecoder().decode(letter.payload())).isEqualTo(impossibleTrip);
              assertThat(letter.cause()).contains("arrival");
            });
  }

  private static TinyStation open(String code) {
    TinyStation station = new TinyStation(code);
    outside.open(station);
    return station;
  }

  private static Assignment onlyChangeAfter(
      TinyStation station, List<Event> events, String flight) {
    outside.send(events);
    outside.waitUntil(() -> outside.assignments(station).size() > 2);
    outside.settle();

    assertThat(outside.assignments(station)).hasSize(3);
    List<Assignment> messages = outside.toTeamOf(station, flight);
    assertThat(messages)
        .extracting(Assignment::team, Assignment::revision, Assignment::kind)
        .containsExactly(
            tuple(messages.get(0).team(), 1, Assignment.Kind.ASSIGNED),
            tuple(messages.get(0).team(), 2, Assignment.Kind.CHANGED));
    assertThat(messages.get(1).workers()).isEqualTo(messages.get(0).workers());
    return messages.get(1);
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
