package io.ramplan.stream.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.formats.config.Settings;
import io.ramplan.formats.events.DeadLetter;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
  private DrivenTopology topology;

  @BeforeEach
  void open(@TempDir Path folder) {
    topology = new DrivenTopology(folder, registry, new Limits(4, 2, 3_000, 20_000));
  }

  @AfterEach
  void close() {
    topology.close();
  }

  @Test
  void strayCodesCannotCrowdOutAStationThatIsSetUp() {
    for (String stray : List.of("X1", "X2", "X3")) {
      topology.send(List.of(new TinyStation(stray).flight(1, "near")));
    }
    assertThat(refusals())
        .containsExactly(
            "there is no room for station X3: at most 2 stations of a partition may wait for a set-up");

    for (String real : List.of("A", "B", "C")) {
      topology.send(new TinyStation(real).opening().subList(0, 1));
    }
    assertThat(refusals())
        .containsExactly("there is no room for station C: a partition holds at most 4 stations");
    assertThat(topology.stored().keySet())
        .noneMatch(key -> key.contains("X3") || key.startsWith("C/"));
  }

  @Test
  void aStrayCodeGivesUpItsPlaceAfterAWeekOfSilence() {
    topology.send(
        List.of(
            new TinyStation("REAL").opening().get(0),
            new ClockTick("REAL", TinyStation.minute(0))));
    topology.send(List.of(new TinyStation("TYPO").flight(1, "near")));
    topology.pass(Duration.ofDays(6));
    topology.send(
        List.of(
            new TinyStation("TYPO").flight(2, "near"), new TinyStation("TYPE").flight(2, "near")));
    topology.pass(Duration.ofDays(6));
    topology.send(List.of(new TinyStation("NEXT").flight(1, "near")));
    assertThat(refusals()).hasSize(1);

    topology.pass(Duration.ofDays(2));
    topology.send(List.of(new TinyStation("NEXT").flight(1, "near")));

    assertThat(refusals()).isEmpty();
    assertThat(topology.stored().keySet())
        .noneMatch(key -> key.contains("TYPO"))
        .contains("/REAL", "/NEXT");
  }

  @Test
  void aRefusedEventOpensNoStation() {
    for (int stray = 0; stray < 5; stray++) {
      topology.send(
          List.of(Progress.of("X" + stray, TinyStation.minute(0), "T1", Progress.Kind.LEFT)));
    }

    assertThat(topology.take(Topic.DEAD_LETTERS, DeadLetter.class))
        .map(DeadLetter::cause)
        .hasSize(5)
        .containsOnly("unknown");
    assertThat(topology.stored()).isEmpty();
  }

  @Test
  void onlySoMuchWaitsForASetUpAndItCanBeSentAgainAfterwards() {
    TinyStation station = new TinyStation("TST");
    topology.send(
        IntStream.range(10, 40).mapToObj(number -> station.flight(number, "near")).toList());
    List<DeadLetter> letters = topology.take(Topic.DEAD_LETTERS, DeadLetter.class);
    assertThat(letters)
        .hasSizeBetween(1, 29)
        .allMatch(letter -> letter.message().contains("3000 bytes"));

    topology.send(List.of(station.opening().get(0), new ClockTick("TST", TinyStation.minute(0))));
    letters.forEach(letter -> topology.pipe(Topic.EVENTS, letter.value()));

    assertThat(refusals()).isEmpty();
    assertThat(topology.stored().keySet())
        .filteredOn(key -> key.startsWith("TST/flights/"))
        .hasSize(30);
  }

  @Test
  void setUpsThatNeverEndCannotFillTheHeapAndAWholeOneClearsThem() {
    SetupPart first = (SetupPart) new TinyStation("TST").opening().get(0);
    List<SetupPart.Stand> stands =
        IntStream.range(0, 300)
            .mapToObj(number -> new SetupPart.Stand("S" + number, 0, 0, ""))
            .toList();
    LongFunction<SetupPart> fragment =
        version ->
            new SetupPart(
                "TST", first.at(), version, 1, 2, null, stands, List.of(), List.of(), List.of());

    topology.send(List.of(fragment.apply(1), fragment.apply(2), fragment.apply(3)));
    assertThat(refusals()).singleElement().asString().contains("takes only small events");

    topology.send(
        List.of(
            SetupPart.whole("TST", first.at(), 4, first.profile(), first.stands()),
            fragment.apply(5)));
    assertThat(refusals()).isEmpty();
  }

  @Test
  void anOutputTooLargeForItsTopicIsRefusedBeforeItIsSent() {
    Alert huge =
        new Alert(
            "TST",
            TinyStation.minute(0),
            Alert.Kind.FEED_SILENT,
            "TST",
            Alert.State.RAISED,
            "x".repeat(Topic.MAX_RECORD_BYTES),
            null);

    assertThatThrownBy(() -> Outgoing.of(huge, new Codec(new Settings().config().kafka())))
        .isInstanceOf(RefusedEventException.class)
        .hasMessageStartingWith("a record for alerts would take");
  }

  private List<String> refusals() {
    return topology.take(Topic.DEAD_LETTERS, DeadLetter.class).stream()
        .map(DeadLetter::message)
        .toList();
  }
}
