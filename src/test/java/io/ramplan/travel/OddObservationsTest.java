package io.ramplan.travel;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.model.Distribution;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever passes screening must give a usable model, however odd it and the priors are. */
class OddObservationsTest {
  private static final Instant NOW = SyntheticApron.START;
  private static final PlanningGrid GRID = new PlanningGrid(NOW, Duration.ofMinutes(2), 8);

  private final Random random = new Random(11);

  @Test
  void everyRefitConvergesAndGivesBoundedLegs() {
    for (int round = 0; round < 400; round++) {
      double median = pick(1, 1.3, 10);
      TravelSettings settings =
          new TravelSettings(
              pick(1, 10, 100),
              pick(0, 30),
              median,
              median * pick(1, 1.4, 5),
              pick(0.9, 0.99),
              130,
              Map.of(),
              List.of());
      Apron apron =
          new Apron(
              ZoneOffset.UTC, Map.of(), Map.of("S0", Map.of("S1", Route.of(800, 1))), settings);
      List<Observation> trips =
          trips().stream()
              .filter(trip -> Screening.check(trip, apron, NOW, false).isEmpty())
              .toList();

      TravelModel model = TravelLearner.refit(TravelModel.prior(), apron, trips, NOW);

      Distribution leg = model.onGrid(apron, GRID).leg(0, "S0", "S1");
      assertThat(leg.min()).as("round %d", round).isPositive();
      assertThat(leg.max()).as("round %d", round).isLessThanOrEqualTo(720);
      assertThat(model.predict(apron, "S1", "S0", NOW).seconds(0.5)).isFinite();
    }
  }

  private List<Observation> trips() {
    double typicalSeconds = pick(2, 300, 1e5);
    double spread = pick(0, 0.01, 0.3, 3);
    double span = pick(1, 3600, 1e6, 1e8);
    double metres = pick(0, 50, 2000);
    int places = (int) pick(1, 3, 100);
    List<Observation> trips = new ArrayList<>();
    for (int left = (int) pick(1, 2, 5, 20, 100, 1000); left > 0; left--) {
      Instant arrived = NOW.minusSeconds((long) (span * random.nextDouble()));
      double seconds =
          typicalSeconds
              * Math.exp(spread * random.nextGaussian())
              * pick(1, 1, 1, 1 + 10 * spread);
      trips.add(
          new Observation(
              "S" + random.nextInt(places),
              "S" + random.nextInt(places),
              arrived.minusMillis(Math.round(1000 * seconds)),
              arrived,
              random.nextInt(4) == 0 ? "bus" : null,
              random.nextBoolean() ? Weather.UNKNOWN : Weather.KNOWN.get(random.nextInt(4)),
              new Route(metres * pick(1, 2), (int) pick(0, 1, 100), pick(0, 0, 0, 86_400))));
    }
    return trips;
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
