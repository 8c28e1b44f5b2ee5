package io.ramplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
  private static final Instant NOW = SyntheticApron.START;
  private static final Apron APRON =
      new Apron(
          ZoneOffset.UTC,
          Map.of(),
          Map.of("A", Map.of("B", Route.of(1300, 0))),
          TravelSettings.DEFAULT);

  // 1,300 m in 36 s is exactly 130 km/h.
  @ParameterizedTest
  @CsvSource({
    "B, -100, -101, false, ARRIVAL_BEFORE_DEPARTURE",
    "B, -100, -100, false, ZERO_TIME",
    "B, -100, 61, false, IN_THE_FUTURE",
    "B, -100, 60, false,",
    "B, -35, 0, false, IMPOSSIBLE_SPEED",
    "B, -36, 0, false,",
    "B, -3600, 0, false,",
    "B, -100, 0, true, REPEAT",
    "C, -100, 0, false, UNKNOWN_ROUTE",
    "A, -100, 0, false, UNKNOWN_ROUTE"
  })
  void namesTheCause(String to, int departed, int arrived, boolean stored, Refusal expected) {
    Observation trip = Observation.of("A", to, NOW.plusSeconds(departed), NOW.plusSeconds(arrived));

    assertThat(Screening.check(trip, APRON, NOW, stored).orElse(null)).isEqualTo(expected);
  }

  @Test
  void aTripWithItsOwnDistanceNeedsNoKnownPlaces() {
    Observation trip =
        new Observation(
            "X", "X", NOW.minusSeconds(90), NOW, null, Weather.UNKNOWN, Route.of(200, 0));

    assertThat(Screening.check(trip, APRON, NOW, false)).isEmpty();
  }

  @Test
  void keysSortByArrivalAndIgnoreWhatASecondReportAdds() {
    Instant early = Instant.ofEpochSecond(999);
    Observation first = Observation.of("Z", "B", Instant.EPOCH, early);
    Observation again =
        new Observation("Z", "B", Instant.EPOCH, early, " Tug", Weather.RAINY, null);

    assertThat(first.key())
        .isEqualTo(again.key())
        .isLessThan(Observation.of("A", "B", Instant.EPOCH, early.plusSeconds(1)).key());
  }

  @Test
  void badSettingsAreNamed() {
    assertThatThrownBy(() -> new TravelSettings(10, 30, 1.3, 1.8, 1, 130, Map.of(), List.of()))
        .hasMessage("capLevel is 1, but must be from 0.9 to 0.99");
    assertThatThrownBy(() -> Route.of(Double.NaN, 0)).hasMessageContaining("metres is NaN");
  }
}
