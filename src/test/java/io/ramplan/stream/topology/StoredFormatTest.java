package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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
