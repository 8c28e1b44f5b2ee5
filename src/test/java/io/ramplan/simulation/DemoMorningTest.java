package io.ramplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.output.Assignment;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoMorningTest {
  @Test
  void servesEveryFlightAndExplainsWhatChanges() {
    Driver driver = new Driver("DEMO");
    Deque<Cue> cues = new ArrayDeque<>(DemoMorning.script("DEMO", 1));
    for (Instant now = DemoMorning.START;
        !now.isAfter(DemoMorning.END);
        now = now.plusSeconds(120)) {
      driver.apply(List.of(new ClockTick("DEMO", now)));
      while (!cues.isEmpty() && !cues.peek().at().isAfter(now)) {
        driver.apply(cues.remove().events());
      }
      driver.send();
    }

    assertThat(driver.plan().served()).as("80 flights, 2 of them cancelled").isEqualTo(78);
    assertThat(driver.plan().tours()).isEmpty();
    assertThat(driver.plan().travelModelVersion()).isPositive();
    assertThat(Driver.only(Assignment.class, driver.log()))
        .extracting(Assignment::reason)
        .anyMatch(reason -> reason.contains("min late"))
        .anyMatch(reason -> reason.contains("to stand"))
        .anyMatch(reason -> reason.contains("is cancelled"));
  }

  @Test
  void isFixedByItsSeed() {
    assertThat(DemoMorning.script("DEMO", 7))
        .isEqualTo(DemoMorning.script("DEMO", 7))
        .isNotEqualTo(DemoMorning.script("DEMO", 8));
  }
}
