package io.ramplan.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.Driver;
import io.ramplan.stream.TinyStation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TakenOverTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 120})
  void theScriptLeavesAFlightThatSomeoneElseDelayedEvenOutOfThePlan(int minutes) {
    TinyStation station = new TinyStation("TST");
    Driver driver = new Driver("TST");
    TakenOver takenOver = new TakenOver();
    station.opening().forEach(takenOver::scripted);
    driver.send(station.opening());
    takenOver.learn(driver.plan());

    takenOver.scripted(station.delay(2, 5));
    driver.send(station.delay(2, 5), station.delay(1, minutes));
    takenOver.learn(driver.plan());

    assertThat(takenOver.concerns(station.gateChange(1, "far"))).isTrue();
    assertThat(takenOver.concerns(station.gateChange(2, "near"))).isFalse();
  }
}
