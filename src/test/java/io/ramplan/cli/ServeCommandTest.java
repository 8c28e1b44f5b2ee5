package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.formats.events.EventJson;
import io.ramplan.stream.TinyStation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** serve with its embedded broker, fed by publish and read by tail. */
class ServeCommandTest {
  private static final String URL = "Ready at (\\S+)";
  private static final String BROKERS = "Kafka at (\\S+)";

  private final TinyStation station = new TinyStation("TST");
  @TempDir Path folder;

  @Test
  void itPlansWhatIsPublishedAndKeepsItAcrossARestart() throws Exception {
    Path config =
        Files.writeString(
            folder.resolve("ramplan.yaml"), "kafka: {embeddedPort: 0}\nhttp: {port: 0}\n");
    Object[] command = {"serve", "--config", config, "--data-dir", folder.resolve("my data")};
    try (Invocation serve = new Invocation(command)) {
      String url = serve.reported(URL);
      assertThat(url).startsWith("http://127.0.0.1:");
      assertThat(get(url + "health/live").statusCode()).isEqualTo(200);
      assertThat(get(url + "health/ready").statusCode()).isEqualTo(200);
      assertThat(get(url + "metrics").body()).contains("ramplan_plans_published_total 0");
      assertThat(Invocation.of(command).err()).contains("another ramplan is using this folder");

      publish(serve, station.opening());
      serve.waitUntil(
          () -> planOf(url, "TST").contains("ZZ 1,arrival,near,planned,2026-05-04 08:30"));
      assertThat(get(url + "metrics").body()).contains("ramplan_plans_published_total 1");
    }

    try (Invocation serve = new Invocation(command)) {
      String url = serve.reported(URL);
      publish(serve, List.of(station.delay(1, 10)));
      serve.waitUntil(
          () -> planOf(url, "TST").contains("ZZ 1,arrival,near,planned,2026-05-04 08:40"));
      String brokers = serve.reported(BROKERS);
      serve.waitUntil(
          () ->
              Invocation.of("tail", "--brokers", brokers, "--no-follow", "--last", 1)
                  .out()
                  .contains("changed"));
      String told = Invocation.of("tail", "--brokers", brokers, "--no-follow").out();
      assertThat(told.lines().filter(line -> line.startsWith("08:00  TST team"))).hasSize(3);
      assertThat(told)
          .contains("08:30-08:44 unload ZZ 2 at far", "08:40-08:54 unload ZZ 1 at near");

      // The manual's example runs on the wall clock. Its last event would wait for its minute.
      Path example =
          Files.write(
              folder.resolve("example.jsonl"),
              Files.readAllLines(Path.of("docs/example.jsonl")).subList(0, 11));
      assertThat(Invocation.of("publish", example, "--shift-to-now", "--brokers", brokers).status())
          .isZero();
      serve.waitUntil(() -> planOf(url, "DEMO").contains("ZZ 101,arrival,A1"));
    }
  }

  @Test
  void itRunsAStationsFolderAndTakesInAnEdit() throws Exception {
    Path config =
        Files.writeString(
            folder.resolve("ramplan.yaml"), "kafka: {embeddedPort: 0}\nhttp: {port: 0}\n");
    Path airport = folder.resolve("airport");
    Invocation.of("init", airport, "--zone", "UTC");
    String row = "flight,from,sta,stand\nXA1,OSL," + Instant.now().plusSeconds(1_800);
    Files.writeString(airport.resolve("flights.csv"), row + ",A1");
    try (Invocation serve =
        new Invocation(
            "serve", airport, "--config", config, "--data-dir", folder.resolve("data"))) {
      String url = serve.reported(URL);
      serve.waitUntil(() -> planOf(url, "HUB").contains("XA 1,arrival,A1"));

      Files.writeString(airport.resolve("flights.csv"), row + ",B2\n");
      serve.waitUntil(() -> planOf(url, "HUB").contains("XA 1,arrival,B2"));
    }
  }

  private void publish(Invocation serve, List<?> events) throws IOException {
    Path file =
        Files.write(folder.resolve("events.jsonl"), events.stream().map(EventJson::line).toList());
    assertThat(Invocation.of("publish", file, "--brokers", serve.reported(BROKERS)).err())
        .contains("Sent " + events.size());
  }

  private static String planOf(String url, String station) throws Exception {
    return get(url + "internal/plan.csv?station=" + station).body();
  }

  private static HttpResponse<String> get(String url) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }
}
