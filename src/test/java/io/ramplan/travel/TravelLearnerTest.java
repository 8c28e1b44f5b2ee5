package io.ramplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TravelLearnerTest {
  private static final Instant START = SyntheticApron.START;
  private static final Duration WEEK = Duration.ofDays(7);
  private static final Instant NOW = START.plus(WEEK).plus(Duration.ofHours(12));

  private final SyntheticApron world = new SyntheticApron(40, 7);
  private final List<Observation> usual = world.trips(2000, START, WEEK, 1);

  @ParameterizedTest
  @ValueSource(longs = {101, 102, 103})
  void twoThousandTripsComeWithinFivePercentOfTheTruth(long seed) {
    SyntheticApron other = new SyntheticApron(40, seed);
    TravelModel model = TravelLearner.fit(other.apron, other.trips(2000, START, WEEK, 1), NOW);

    assertThat(other.crpsRatio(model, NOW)).isLessThan(1.05);
    assertThat(other.crpsRatio(TravelModel.prior(), NOW)).isGreaterThan(1.05);
  }

  @Test
  void movesFromThePriorToTheDataSmoothly() {
    List<Observation> slow = world.trips(400, START, WEEK, 2);
    Collections.shuffle(slow, new Random(1));
    double[] medians =
        IntStream.of(0, 1, 3, 10, 30, 400)
            .mapToDouble(count -> median(fit(slow.subList(0, count))))
            .toArray();
    double truth = 2 * world.trueSeconds("S0", "S1", NOW, 0.5);

    assertThat(medians[0]).isEqualTo(median(TravelModel.prior()));
    assertThat(Arrays.copyOf(medians, 5)).isSorted();
    assertThat(medians[1]).isLessThan(1.15 * medians[0]);
    assertThat(medians[5]).isCloseTo(truth, withinPercentage(10));
  }

  @Test
  void parkedTugsDoNotMoveTheCap() {
    double clean = fit(usual).predict(world.apron, "S0", "S1", NOW).seconds(0.98);
    TravelModel poisoned = fit(SyntheticApron.poisoned(usual));

    assertThat(poisoned.predict(world.apron, "S0", "S1", NOW).seconds(0.98))
        .isCloseTo(clean, withinPercentage(2));
  }

  @Test
  void parkedTugsHardlyMoveThePlansCost() {
    PlanCost total = PlanCost.sum(IntStream.range(100, 110).mapToObj(PlanCost::of).toList());

    assertThat(total.poisoned()).isPositive().isCloseTo(total.clean(), withinPercentage(2));
  }

  @Test
  void aFrequentLongDelayIsKept() {
    List<Observation> trips = new ArrayList<>(usual);
    trips.addAll(world.trips(200, START, WEEK, 6));
    Quantiles drive = fit(trips).predict(world.apron, "S0", "S1", NOW);

    assertThat(drive.seconds(0.98)).isGreaterThan(4 * drive.seconds(0.5));
  }

  @Test
  void recentWeeksWeighMore() {
    List<Observation> trips = world.trips(2000, START.minus(Duration.ofDays(70)), WEEK, 1.3);
    trips.addAll(usual);

    assertThat(median(fit(trips))).isCloseTo(median(fit(usual)), withinPercentage(5));
  }

  @Test
  void aSlowStandSlowsItsUnseenPairsAndNoOthers() {
    List<Observation> trips = new ArrayList<>();
    for (Observation trip : usual) {
      if (!trip.origin().equals("S0")) {
        trips.add(trip);
      } else if (!trip.destination().equals("S1")) {
        trips.add(world.trip("S0", trip.destination(), trip.departedAt(), 1.6));
      }
    }
    TravelModel model = fit(trips);

    assertThat(median(model) / median(fit(usual))).isBetween(1.3, 1.7);
    assertThat(model.predict(world.apron, "S2", "S1", NOW).seconds(0.5))
        .isCloseTo(world.trueSeconds("S2", "S1", NOW, 0.5), withinPercentage(10));
  }

  @Test
  void otherVehiclesAreScaledToATug() {
    List<Observation> buses =
        world.trips(4000, START, WEEK, 0.5).stream()
            .map(trip -> as(trip, "Bus", Weather.UNKNOWN))
            .toList();
    List<Observation> mixed = Stream.concat(usual.stream(), buses.stream()).toList();
    Apron told = withSettings(Map.of("BUS", 2.0), List.of());
    double tug = median(fit(usual));

    assertThat(median(fit(mixed))).isCloseTo(tug, withinPercentage(5));
    assertThat(median(TravelLearner.fit(told, buses, NOW))).isCloseTo(tug, withinPercentage(5));
  }

  @Test
  void theFirstReportOfSnowBringsBackWhatSnowDid() {
    List<Observation> trips = new ArrayList<>();
    usual.forEach(trip -> trips.add(as(trip, null, Weather.SUNNY)));
    world.trips(500, START, WEEK, 1.5).forEach(trip -> trips.add(as(trip, null, Weather.SNOWY)));
    trips.add(as(world.trip(NOW.minusSeconds(3600), 1), null, Weather.SUNNY));
    TravelModel sunny = fit(trips);
    trips.add(as(world.trip(NOW.minusSeconds(1800), 1.5), null, Weather.SNOWY));
    TravelModel snowy = TravelLearner.refit(sunny, world.apron, trips, NOW);

    assertThat(snowy.movedFrom(sunny)).isTrue();
    assertThat(median(snowy) / median(sunny)).isCloseTo(1.5, within(0.1));
  }

  @Test
  void learnsWeekendsAndHolidays() {
    LocalDate wednesday = LocalDate.of(2025, 3, 5);
    Apron apron = withSettings(Map.of(), List.of(new HolidaySeason(wednesday, wednesday)));
    double[] factors = {1, 1, 1.4, 1, 1, 0.8, 0.8};
    List<Observation> trips = new ArrayList<>();
    for (int day = 0; day < 7; day++) {
      trips.addAll(
          world.trips(400, START.plus(Duration.ofDays(day)), Duration.ofDays(1), factors[day]));
    }
    TravelModel model = TravelLearner.fit(apron, trips, NOW);

    for (int day = 0; day < 7; day++) {
      Instant noon = START.plus(Duration.ofHours(24L * day + 12));
      assertThat(model.predict(apron, "S0", "S1", noon).seconds(0.5))
          .isCloseTo(factors[day] * world.trueSeconds("S0", "S1", noon, 0.5), withinPercentage(10));
    }
  }

  @Test
  void identicalTripsAreFitted() {
    List<Observation> trips =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    Observation.of(
                        "S0", "S1", START.plusSeconds(200L * i), START.plusSeconds(200L * i + 500)))
            .toList();

    assertThat(median(fit(trips))).isCloseTo(500, withinPercentage(2));
  }

  @Test
  void orderDoesNotMatterAndTheModelSurvivesStorage() throws IOException {
    List<Observation> trips = new ArrayList<>(usual);
    trips.addAll(world.trips(40, NOW.minusSeconds(3600), Duration.ofMinutes(30), 1.5));
    TravelModel model = TravelLearner.refit(TravelModel.prior(), world.apron, trips, NOW);
    Collections.shuffle(trips, new Random(3));
    ObjectMapper json = new ObjectMapper().registerModule(new JavaTimeModule());

    assertThat(TravelLearner.refit(TravelModel.prior(), world.apron, trips, NOW)).isEqualTo(model);
    assertThat(TravelLearner.refit(model, world.apron, trips, NOW)).isEqualTo(model);
    for (Object value : List.of(model, TravelModel.prior(), world.apron, trips.get(0))) {
      assertThat(json.readValue(json.writeValueAsBytes(value), value.getClass())).isEqualTo(value);
    }
  }

  private TravelModel fit(List<Observation> trips) {
    return TravelLearner.fit(world.apron, trips, NOW);
  }

  private double median(TravelModel model) {
    return model.predict(world.apron, "S0", "S1", NOW).seconds(0.5);
  }

  private Apron withSettings(Map<String, Double> vehicles, List<HolidaySeason> holidays) {
    TravelSettings settings = new TravelSettings(10, 30, 1.3, 1.8, 0.98, 130, vehicles, holidays);
    return new Apron(ZoneOffset.UTC, world.apron.positions(), Map.of(), settings);
  }

  private static Observation as(Observation trip, String vehicle, Weather weather) {
    return new Observation(
        trip.origin(),
        trip.destination(),
        trip.departedAt(),
        trip.arrivedAt(),
        vehicle,
        weather,
        null);
  }
}
