package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.Outside;
import io.ramplan.stream.PlanningService;
import io.ramplan.stream.TestBroker;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Cluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator does to a service that is running, and what the deployed monitoring reads. */
class OperatorCommandsTest {
  private static final Monitor monitor = new Monitor();
  @TempDir static Path folder;
  private static Path config;
  private static PlanningService service;
  private static Outside outside;

  @BeforeAll
  static void start() throws IOException {
    config =
        Files.writeString(
            folder.resolve("ramplan.yaml"),
            "kafka: {brokers: '%s', name: test-%s, partitions: 1}\noutput: {encoding: json}\n"
                .formatted(TestBroker.address(), UUID.randomUUID()));
    ServiceConfig read =
        new Settings().read(config).set("dataDir", folder.resolve("data"), "test").config();
    service = PlanningService.start(new Cluster(read.kafka()), read, monitor);
    outside = new Outside(new Cluster(read.kafka()));
  }

  @AfterAll
  static void stop() {
    outside.close();
    service.close();
  }

  @Test
  void aDeadLetterIsListedAndWorksWhenItIsSentAgain() {
    TinyStation station = new TinyStation("early");
    Progress tooEarly = Progress.of("early", TinyStation.minute(0), "T1", Progress.Kind.DECLINED);
    outside.send(
        List.of(
            tooEarly, tooEarly, Progress.of("elsewhere", tooEarly.at(), "T1", Progress.Kind.LEFT)));
    outside.open(station);
    outside.waitUntil(() -> outside.all(DeadLetter.class).size() >= 3);

    Invocation list =
        run("dead-letters", "--station", "early", "--cause", "unknown", "--since", "1h");
    assertThat(list.out().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("of early (unknown): there is no team T1"));
    String origin = outside.all(DeadLetter.class).get(2).origin().place();
    assertThat(run("dead-letters", "--origin", origin, "--json").out())
        .hasLineCount(1)
        .contains("\"station\":\"elsewhere\"");

    assertThat(run("dead-letters", "--station", "early", "--resend").err())
        .contains("2 dead letters; 1 record sent again");
    outside.waitUntil(
        () ->
            outside.assignments(station).stream()
                .anyMatch(told -> told.reason().contains("declined")));
  }

  @Test
  void aFitOnHistorySeedsAStation() throws IOException {
    List<String> rows =
        new ArrayList<>(List.of("origin,destination,departed_at,arrived_at,distance_m"));
    // The priors give the 900 m about 8 minutes. Last month's trips took 22 to 24.
    for (int trip = 0; trip < 400; trip++) {
      Instant left = TinyStation.minute(-40_000 + 61 * trip);
      rows.add("depot,far,%s,%s,900".formatted(left, left.plusSeconds(1320 + trip * 37 % 120)));
    }
    Path seed = folder.resolve("seed.jsonl");
    Invocation fit =
        Invocation.of(
            "fit",
            Files.write(folder.resolve("trips.csv"), rows),
            "--station",
            "seeded",
            "--seed-events",
            seed);
    assertThat(fit.status()).as(fit.err()).isZero();
    assertThat(run("publish", seed).err()).contains("Sent 400");

    TinyStation station = new TinyStation("seeded");
    outside.open(station);

    outside.waitUntil(
        () ->
            outside.toTeamOf(station, "ZZ 2").stream()
                .anyMatch(told -> !told.leave().isAfter(TinyStation.minute(30 - 20))));
    assertThat(monitor.scrape())
        .containsPattern("ramplan_travel_model_version\\{station=\"seeded\"} [1-9]");
  }

  @Test
  void theDemoFeedsEveryMetricThatTheDashboardAndTheAlertsUse() throws IOException {
    try (Invocation demo = new Invocation("demo", "--feed", "--speed", 240, "--config", config)) {
      demo.waitUntil(
          () ->
              monitor
                  .scrape()
                  .matches(
                      "(?s).*ramplan_travel_coverage\\{level=\"0.9\",station=\"HUB\"} [01].*"));
      demo.hangUp();
    }
    assertThat(monitor.scrape())
        .containsPattern(
            "ramplan_travel_pinball_loss_seconds\\{level=\"0.5\",station=\"HUB\"} [1-9]")
        .containsPattern("ramplan_event_to_assignment_seconds_count [1-9]");

    List<String> served = monitor.scrape().lines().map(line -> line.split("[{ ]", 2)[0]).toList();
    Pattern metric = Pattern.compile("\\b(ramplan|jvm|kafka|process)_[a-z_]+");
    for (String file :
        List.of(
            "deploy/grafana/dashboards/ramplan.json",
            "deploy/prometheus/alerts.yml",
            "docs/operations.md",
            "docs/runbook.md")) {
      assertThat(
              metric
                  .matcher(Files.readString(Path.of(file)))
                  .results()
                  .map(MatchResult::group)
                  .distinct())
          .as(file)
          .isNotEmpty()
          .allMatch(
              name ->
                  served.contains(name)
                      || (file.startsWith("docs") && served.contains(name + "_bucket")));
    }
  }

  private static Invocation run(Object... words) {
    return Invocation.of(Stream.concat(Stream.of(words), Stream.of("--config", config)).toArray());
  }
}
