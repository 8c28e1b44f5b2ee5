package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.ReleasedJson;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A station's store as a released version left it, in the middle of a morning: a key, a tab and the
 * JSON on each line. The file is never edited, and every later version must plan on from it.
 */
class StoredFormatTest {
  @Test
  void formatOneStillPlans(@TempDir Path folder) throws IOException {
    SimpleMeterRegistry registry = new SimpleMeterRegistry();
    try (DrivenTopology topology = new DrivenTopology(folder, registry)) {
      for (String line : Files.readAllLines(Path.of("src/test/resources/stored-format-1.tsv"))) {
        String[] entry = line.split("\t", 2);
        topology.store().put(entry[0], ("\1" + entry[1]).getBytes(UTF_8));
      }
      StationPlan before =
          StoredValues.read("plan", topology.store().get("TST/plan/current"), StationPlan.class);

      topology.send(
          List.of(
              new TinyStation("TST").gateChange(2, "remote"), new ClockTick("TST", before.at())));
      topology.pass(Duration.ofSeconds(1));
      topology.jobs.forEach(Runnable::run);
      topology.pass(Duration.ofSeconds(1));

      assertThat(topology.take(Topic.PLANS, StationPlan.class))
          .extracting(StationPlan::version, StationPlan::travelModelVersion)
          .containsExactly(tuple(before.version() + 1, before.travelModelVersion()));
      assertThat(topology.take(Topic.ASSIGNMENTS, Assignment.class))
          .singleElement()
          .satisfies(told -> assertThat(told.kind()).isEqualTo(Assignment.Kind.CHANGED))
          .satisfies(told -> assertThat(told.stops().get(0).stand()).isEqualTo("remote"));
      assertThat(registry.get("ramplan.steps.failed").counter().count()).isZero();
    }
  }

  /** Unknown fields are skipped, so a renamed one would be lost without a sound. */
  @Test
  void noFieldOfFormatOneIsLostAndALaterVersionsFieldIsSkipped() throws IOException {
    Map<String, Class<?>> types = new HashMap<>(Map.of("feeds", Instant.class));
    new StationState(
        "TST",
        new StationStore() {
          @Override
          public <T> Map<String, T> load(Table<T> table) {
            types.put(table.name(), table.type());
            return Map.of();
          }

          @Override
          public <T> void put(Table<T> table, String key, T value) {}

          @Override
          public void remove(Table<?> table, String key) {}
        });
    ObjectMapper json = new ObjectMapper();
    for (String line : Files.readAllLines(Path.of("src/test/resources/stored-format-1.tsv"))) {
      String[] entry = line.split("\t", 2);
      Class<?> type = types.getOrDefault(entry[0].split("/", 3)[1], String.class);
      String later = entry[1].replaceFirst("^\\{", "{\"addedLater\":1,");
      byte[] again =
          StoredValues.write(
              entry[0], StoredValues.read(entry[0], ("\1" + later).getBytes(UTF_8), type));

      ReleasedJson.assertKept(json.readTree(entry[1]), json.readTree(again, 1, again.length - 1));
    }
  }

  @Test
  void aRecordThatTheFirstReleaseRoutedKeepsItsOrigin(@TempDir Path folder) {
    try (DrivenTopology topology = new DrivenTopology(folder, new SimpleMeterRegistry())) {
      topology.pipe(
          Topic.BY_STATION,
          "{\"station\": \"TST\"}".getBytes(UTF_8),
          new RecordHeader("ramplan-origin", "ramplan.clock 3 41 1777874400000".getBytes(UTF_8)));

      assertThat(topology.take(Topic.DEAD_LETTERS, DeadLetter.class))
          .extracting(letter -> letter.origin().place(), DeadLetter::message)
          .containsExactly(tuple("ramplan.clock:3:41", "at: missing"));
    }
  }
}
