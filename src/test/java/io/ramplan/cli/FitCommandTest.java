package io.ramplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.formats.events.JsonLines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  private static final String HEADER = "origin,destination,departed_at,arrived_at,distance_m";
  private static final List<String> LEVELS = List.of("0.1", "0.5", "0.9");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void countsAndTellsWhatItRejects() throws IOException {
    List<String> lines = syntheticTrips();
    lines.add(lines.get(1));
    lines.add("A,B,2025-03-03 10:00,2025-03-03 09:59,500");
    lines.add("A,B,2025-03-03 10:00,2025-03-03 10:00,500");
    lines.add("A,B,2025-03-03 10:00,2025-03-03 10:01,5000");
    lines.add("A,B,2199-03-03 10:00,2199-03-03 10:05,500");
    lines.add("A,B,2025-03-03 10:00,2025-03-03 10:05,-500");

    assertThat(fit(lines, "--json", "--holdout", "0.5")).isZero();

    JsonNode result = new ObjectMapper().readTree(out.toString());
    assertThat(result.get("observations").asInt()).isEqualTo(2006);
    assertThat(result.get("rejected").asInt()).isEqualTo(6);
    assertThat(result.get("rejectedByCause")).hasSize(6);
    assertThat(result.get("heldOut").asInt()).isEqualTo(1000);
    assertThat(err.toString()).contains("line 2002", "already reported", "line 2007", "-500");
    for (String level : LEVELS) {
      assertThat(result.at("/coverage/" + level).asDouble())
          .isCloseTo(Double.parseDouble(level), within(0.06));
    }
  }

  @Test
  void theHeldOutTripsAreTheLatestAndUnseen() throws IOException {
    List<String> lines = syntheticTrips();
    for (int minute = 10; minute < 30; minute++) {
      lines.add(1, "A,B,2025-04-01 10:" + minute + ",2025-04-01 11:" + minute + ",500");
    }

    assertThat(fit(lines, "--json", "--holdout", "0.01")).isZero();

    assertThat(new ObjectMapper().readTree(out.toString()).at("/coverage/0.9").asDouble(-1))
        .isZero();
  }

  @Test
  void printsATableAndDrawsAPlot() throws Exception {
    Path plot = folder.resolve("calibration.svg");

    assertThat(fit(syntheticTrips(), "--plot", plot.toString())).isZero();

    assertThat(out.toString())
        .contains("2,000 observations, 0 rejected", "coverage", "per pair", " 0.90 ");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile())
                .getElementsByTagName("polyline")
                .getLength())
        .isEqualTo(4);
  }

  @Test
  void seedEventsReadBackAndNeedTheZoneOfLocalTimes() throws IOException {
    String seed = folder.resolve("seed.jsonl").toString();
    assertThat(fit(syntheticTrips(), "--station", "HUB", "--seed-events", seed)).isEqualTo(2);
    assertThat(err.toString()).contains("--zone");

    assertThat(
            fit(
                syntheticTrips(),
                "--station",
                "HUB",
                "--seed-events",
                seed,
                "--zone",
                "Europe/Berlin"))
        .isZero();

    List<TravelObservation> events = new ArrayList<>();
    JsonLines.read(
        Path.of(seed),
        line ->
            events.add(
                (TravelObservation)
                    EventJson.bind(
                        EventJson.takeType(line.json(), EventType.inputs()), line.json())));
    assertThat(events).hasSize(2000).allMatch(event -> event.station().equals("HUB"));
    assertThat(events.stream().map(event -> event.trip().departedAt()))
        .contains(Instant.parse("2025-03-02T23:00:00Z"));
  }

  @Test
  void badInputExitsWithTwoAndLosesNothing() throws IOException {
    assertThat(fit(List.of(HEADER))).isEqualTo(2);
    assertThat(fit(syntheticTrips(), "--holdout", "1")).isEqualTo(2);
    assertThat(fit(syntheticTrips(), "--holidays", "summer")).isEqualTo(2);
    assertThat(fit(syntheticTrips(), "--plot", folder.resolve("trips.csv").toString()))
        .isEqualTo(2);

    assertThat(err.toString())
        .hasLineCount(4)
        .contains("0 of 0 rows", "--holdout", "summer", "the input file");
    assertThat(out.toString()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("trips.csv"))).isEqualTo(syntheticTrips());
  }

  @Test
  void isCalibratedOnRealTaxiTripsAndBeatsTheAlternatives() throws IOException {
    Path taxis = Path.of("..", "shared", "data", "regression", "taxis.csv");
    assumeTrue(Files.exists(taxis), "the taxi trips are not at " + taxis);
    List<String> lines = new ArrayList<>(List.of(HEADER));
    Files.readAllLines(taxis).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(
            cell ->
                lines.add(
                    String.join(
                        ",",
                        cell[3],
                        cell[4],
                        cell[0],
                        cell[1],
                        Double.toString(1609.344 * Double.parseDouble(cell[2])))));

    assertThat(fit(lines, "--json")).isZero();

    JsonNode result = new ObjectMapper().readTree(out.toString());
    assertThat(result.get("rejected").asDouble())
        .isBetween(1.0, 0.03 * result.get("observations").asInt());
    for (String level : LEVELS) {
      String loss = "/pinballLoss/" + level;
      assertThat(result.at("/coverage/" + level).asDouble())
          .isCloseTo(Double.parseDouble(level), within(0.04));
      assertThat(result.at(loss).asDouble())
          .isPositive()
          .isLessThan(0.7 * result.at("/alternatives/constant" + loss).asDouble())
          .isLessThan(result.at("/alternatives/perPair" + loss).asDouble())
          .isLessThan(result.at("/alternatives/pooledResiduals" + loss).asDouble());
    }
  }

  private static List<String> syntheticTrips() {
    Random random = new Random(9);
    List<String> lines = new ArrayList<>(List.of(HEADER));
    for (int i = 0; i < 2000; i++) {
      int metres = 200 + random.nextInt(1500);
      LocalDateTime departed = LocalDateTime.of(2025, 3, 3, 0, 0).plusMinutes(10L * i);
      LocalDateTime arrived =
          departed.plusSeconds(Math.round(metres / 2.0 * Math.exp(0.3 * random.nextGaussian())));
      lines.add(
          "S"
              + random.nextInt(9)
              + ",T"
              + random.nextInt(9)
              + ","
              + departed
              + ","
              + arrived
              + ","
              + metres);
    }
    return lines;
  }

  private int fit(List<String> lines, String... flags) throws IOException {
    String file = Files.write(folder.resolve("trips.csv"), lines).toString();
    String[] args = Stream.concat(Stream.of("fit", file), Stream.of(flags)).toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
