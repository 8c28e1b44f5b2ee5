package io.ramplan.stream.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Job;
import io.ramplan.dispatch.Station;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.state.StationStore;
import io.ramplan.dispatch.state.Table;
import io.ramplan.formats.events.EventType;
import io.ramplan.simulation.Cue;
import io.ramplan.simulation.DemoMorning;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A station reads its store only after a restart, which is too late to find a value that broke. */
class StoredValuesTest {
  private final CheckingStore store = new CheckingStore();
  private final Station station = new Station("TST", store);
  private final List<Output> outputs = new ArrayList<>();
  private Instant wall = Instant.parse("2026-06-01T12:00:00.123456Z");

  @Test
  void allThatADisruptedMorningStoresAndPublishesReadsBackTheSame() {
    Instant end = DemoMorning.START.plus(Duration.ofMinutes(40));
    for (Cue cue : DemoMorning.script("TST", 1)) {
      if (cue.at().isBefore(end)) {
        play(cue.events(), cue.at());
      }
    }
    play(
        List.of(
            DispatcherOverride.closeRamp(
                "TST", end, end.plus(Duration.ofMinutes(40)), "lightning")),
        end);
    wall = wall.plusSeconds(1);
    run(station.nextSolve(wall));
    // By then the tasks that nobody could reach are given up.
    Instant muchLater = end.plus(Duration.ofHours(6));
    play(
        List.of(
            DispatcherOverride.closeRamp(
                "TST", end.plusSeconds(1), muchLater.plusSeconds(60), "snow")),
        muchLater);

    assertThat(store.written).as("every table was reached").isEqualTo(store.loaded);
    assertThat(outputs)
        .map(EventType::of)
        .contains(EventType.PLAN, EventType.ASSIGNMENT, EventType.ALERT);
    assertThat(outputs)
        .allSatisfy(output -> assertThat(Wire.decode(Wire.encode(output))).isEqualTo(output));
  }

  private void play(List<Event> events, Instant at) {
    events.forEach(event -> outputs.addAll(station.apply(event, wall)));
    outputs.addAll(station.apply(new ClockTick("TST", at), wall));
    wall = wall.plusSeconds(1);
    run(station.nextRefit(wall));
    wall = wall.plusSeconds(1);
    run(station.nextSolve(wall).filter(job -> job.kind() == Job.Kind.PLAN));
  }

  private void run(Optional<Job> job) {
    job.ifPresent(due -> outputs.addAll(station.adopt(due.run(() -> false), wall)));
  }

  private static final class CheckingStore implements StationStore {
    final Set<String> loaded = new TreeSet<>();
    final Set<String> written = new TreeSet<>();

    @Override
    public <T> Map<String, T> load(Table<T> table) {
      loaded.add(table.name());
      return Map.of();
    }

    @Override
    public <T> void put(Table<T> table, String key, T value) {
      written.add(table.name());
      T read = StoredValues.read(key, StoredValues.write(key, value), table.type());
      if (!read.equals(value)) {
        assertThat(read).as(table.name() + "/" + key).usingRecursiveComparison().isEqualTo(value);
      }
    }

    @Override
    public void remove(Table<?> table, String key) {}
  }
}
