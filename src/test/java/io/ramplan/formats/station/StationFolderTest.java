package io.ramplan.formats.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.formats.flights.ListedFlight;
import io.ramplan.travel.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationFolderTest {
  /** Users have folders like this one. Never edit it: a new format gets a fixture of its own. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/station-format-1");

  @TempDir Path folder;

  @Test
  void aFolderOfFormatOneOpens() {
    StationFolder station = read(FORMAT_1);

    assertThat(station.findings().faults()).isEmpty();
    assertThat(station.findings().mismatches()).isEmpty();
    assertThat(station.station()).isEqualTo("HUB-T2");
    Setup setup = Setup.newestWhole(station.setup());
    StationProfile profile = setup.profile();
    assertThat(profile.depot()).isEqualTo("Yard");
    assertThat(profile.airlines()).containsExactly("XA");
    assertThat(profile.planning().horizon()).hasMinutes(90);
    assertThat(profile.travel().vehicleSpeedRatios()).containsEntry("van", 2.0);
    assertThat(profile.travel().holidaySeasons()).hasSize(1);
    HandlingRule rule = setup.ruleListing("7E7");
    assertThat(rule.window()).hasMinutes(45);
    assertThat(profile.formations().get(rule.modes().get(0).formation()))
        .containsEntry("basic", 2)
        .containsEntry("lead", 1);
    assertThat(setup.apron().route("H1", "A1")).contains(Route.of(130 + 400, 1));
    assertThat(station.flights())
        .extracting(ListedFlight::status)
        .containsExactly(FlightStatus.OPERATING, FlightStatus.OPERATING, FlightStatus.CANCELLED);
    assertThat(station.flights().get(0).scheduled()).isEqualTo("2026-05-04T08:00:00Z");
    assertThat(station.flights().get(1).facts().inbound())
        .isEqualTo(station.flights().get(0).leg());
    assertThat(station.roster()).hasSize(3).allMatch(worker -> worker.shifts().size() == 3);
    assertThat(station.observations()).hasSize(1);
  }

  @Test
  void aLaterFormatIsRefusedBeforeAnythingElse() throws IOException {
    Files.writeString(folder.resolve("station.yaml"), "format: 2\nnovelty: yes");

    assertThatThrownBy(() -> read(folder)).hasMessageContaining("line 1: format is 2");
  }

  @Test
  void distancesAloneMakeAMapAndWhatTheyDoNotReachIsNamed() throws IOException {
    Files.writeString(folder.resolve("station.yaml"), "format: 1\nstation: HUB\nzone: utc");
    StringBuilder chain = new StringBuilder("from,to,distance_m\nX1,X2,5\ndepot,1,100\n");
    for (int stand = 1; stand < 100; stand++) {
      chain.append(stand).append(',').append(stand + 1).append(",10\n");
    }
    Files.writeString(folder.resolve("distances.csv"), chain);

    StationFolder station = read(folder);

    assertThat(station.setup()).hasSizeGreaterThan(2);
    assertThat(Setup.newestWhole(station.setup()).apron().route("100", "depot"))
        .contains(Route.of(100 + 99 * 10, 0));
    assertThat(station.findings().mismatches())
        .hasSize(2)
        .allMatch(fault -> fault.contains("line 2: no coordinates or distances lead"));
  }

  private static StationFolder read(Path path) {
    return StationFolder.onDay(path, null, LocalDate.of(2026, 5, 4), Instant.EPOCH);
  }
}
