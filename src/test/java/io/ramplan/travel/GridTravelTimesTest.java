package io.ramplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ramplan.model.Distribution;
import io.ramplan.model.TravelTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridTravelTimesTest {
  private static final Instant START = SyntheticApron.START;
  private static final PlanningGrid GRID = new PlanningGrid(START, Duration.ofMinutes(1), 15);
  private static final Apron LINE =
      new Apron(
          ZoneOffset.UTC,
          Map.of(
              "A",
              new Position(0, 0, "x"),
              "B",
              new Position(500, 0, "x"),
              "C",
              new Position(1500, 0, "y")),
          Map.of("A", Map.of("B", Route.of(750, 0))),
          TravelSettings.DEFAULT);

  private final TravelTimes prior = TravelModel.prior().onGrid(LINE, GRID);

  @Test
  void priorsAreRoundedUpAndCapped() {
    // The best case is 30 s + 750 m at 10 km/h = 300 s. The median is 390 s, the 0.9-quantile
    // 540 s, and the 0.98-quantile 390 * (1.8 / 1.3)^(2.054 / 1.282) = 657 s.
    Distribution leg = prior.leg(0, "A", "B");

    assertThat(leg.median()).isEqualTo(7);
    assertThat(leg.probabilityAtMost(9)).isCloseTo(0.9, within(1e-6));
    assertThat(leg.max()).isEqualTo(11);
    assertThat(prior.leg(0, "B", "A")).isEqualTo(leg);
    assertThat(prior.leg(0, "A", "A")).isEqualTo(Distribution.certain(0));
  }

  @Test
  void anUnknownStandIsAsFarAsItCouldBe() {
    assertThat(prior.leg(0, "B", "?")).isEqualTo(prior.leg(0, "B", "C"));
    assertThat(prior.leg(0, "?", "A")).isEqualTo(prior.leg(0, "C", "A"));
    assertThat(prior.leg(0, "?", "?")).isEqualTo(prior.leg(0, "A", "C"));
  }

  @Test
  void everyStepHasABin() {
    assertThat(IntStream.of(-1, 0, 14, 15).map(prior::binAt)).containsExactly(-1, 0, 0, 1);
    assertThat(prior.leg(prior.binAt(Integer.MAX_VALUE), "A", "B").median()).isEqualTo(7);
  }

  @Test
  void aPriorWithoutSpreadIsCertain() {
    TravelSettings exact = new TravelSettings(10, 30, 1, 1, 0.98, 130, Map.of(), List.of());
    Apron apron = new Apron(ZoneOffset.UTC, Map.of(), LINE.routes(), exact);

    assertThat(TravelModel.prior().onGrid(apron, GRID).leg(0, "A", "B"))
        .isEqualTo(Distribution.certain(5));
  }

  @Test
  void learnedLegsAreTheQuantilesRoundedUpFromAnyThread() {
    SyntheticApron world = new SyntheticApron(12, 1);
    Instant now = START.plus(Duration.ofDays(7));
    TravelModel model =
        TravelLearner.fit(world.apron, world.trips(300, START, Duration.ofDays(7), 1), now);
    TravelTimes times = model.onGrid(world.apron, new PlanningGrid(now, Duration.ofMinutes(1), 30));
    Predictor predictor = model.on(world.apron);

    IntStream.range(0, 48 * 11)
        .parallel()
        .forEach(
            i -> {
              String to = world.stands.get(1 + i % 11);
              int bin = i / 11;
              Distribution leg = times.leg(bin, "S0", to);
              Quantiles seconds = predictor.drive("S0", to, now.plusSeconds(1800L * bin + 900));
              assertThat(
                      IntStream.range(0, 101)
                          .mapToDouble(p -> seconds.seconds(p / 100.0))
                          .toArray())
                  .isSorted();
              for (double level : new double[] {0.1, 0.5, 0.9}) {
                assertThat(leg.quantile(level))
                    .isEqualTo((int) Math.ceil(seconds.seconds(level) / 60));
              }
              assertThat(leg.max()).isEqualTo((int) Math.ceil(seconds.seconds(0.98) / 60));
            });
  }
}
