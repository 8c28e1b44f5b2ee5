package io.ramplan.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.formats.station.SampleStation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFeedTest {
  private static final String ROW = "XA1,OSL,2026-05-04 12:00,,A1\n";

  @TempDir Path folder;
  private final StringWriter told = new StringWriter();
  private Instant now = Instant.parse("2026-05-04T10:00:00Z");
  private FolderFeed feed;

  @BeforeEach
  void start() throws IOException {
    SampleStation.write(folder, "HUB", ZoneOffset.UTC);
    save("flights.csv", "flight,from,sta,eta,stand\n" + ROW);
    now = now.plusSeconds(60);
    feed = new FolderFeed(folder, new PrintWriter(told, true), now);
  }

  @Test
  void itSendsAllOnceAndAgainOnlyIfThatFailed() {
    feed.poll(
        now,
        events -> {
          throw new IllegalStateException("no broker");
        });

    List<Event> sent = news();

    assertThat(told.toString()).contains("no broker");
    assertThat(sent).hasSize(1 + 17 + 1);
    assertThat(sent.get(18).at()).as("dated when saved").isEqualTo("2026-05-04T10:00:00Z");
    assertThat(news()).isEmpty();
  }

  @Test
  void anEditSendsOnlyTheCellsThatChanged() throws IOException {
    news();
    edit("flights.csv", ",,A1", ",12:30,A1");
    FlightUpdate delayed = (FlightUpdate) onlyNews();
    assertThat(delayed.estimated()).isEqualTo("2026-05-04T12:30:00Z");
    assertThat(delayed.stand()).isNull();

    edit("flights.csv", ",12:30,A1", ",,A1");
    assertThat(((FlightUpdate) onlyNews()).cleared())
        .containsExactly(FlightUpdate.Clearable.ESTIMATED);

    edit("station.yaml", "notice: 10m", "notice: 20m");
    assertThat(((SetupPart) onlyNews()).profile().planning().notice()).hasMinutes(20);
  }

  @Test
  void aDeletedRowCancelsItsFlightOrEndsItsShifts() throws IOException {
    news();
    edit("flights.csv", ROW, "");
    assertThat(((FlightUpdate) onlyNews()).status()).isEqualTo(FlightStatus.CANCELLED);

    edit("flights.csv", "stand\n", "stand\n" + ROW);
    assertThat(((FlightUpdate) onlyNews()).status()).isEqualTo(FlightStatus.OPERATING);

    edit("roster.csv", "W001", "# W001");
    assertThat(((CrewUpdate) onlyNews()).shifts()).isEmpty();
  }

  @Test
  void aBrokenEditIsToldAndSendsNothing() throws IOException {
    news();
    edit("flights.csv", "12:00", "noon");

    assertThat(news()).isEmpty();
    assertThat(told.toString()).containsOnlyOnce("Nothing new was sent").contains("line 2", "noon");
  }

  @Test
  void aFileThatVanishesCancelsNothing() throws IOException {
    news();
    Files.delete(folder.resolve("flights.csv"));

    assertThat(news()).isEmpty();
    assertThat(told.toString()).contains("flights.csv is gone");
  }

  @Test
  void aNewDayRollsTheDailyRosterOn() {
    news();
    now = now.plus(Duration.ofDays(1));

    CrewUpdate first = (CrewUpdate) news().get(0);

    assertThat(first.shifts()).anyMatch(shift -> shift.contains(now.plus(Duration.ofDays(1))));
  }

  private Event onlyNews() {
    List<Event> sent = news();
    assertThat(sent).hasSize(1);
    return sent.get(0);
  }

  private List<Event> news() {
    List<Event> sent = new ArrayList<>();
    for (int look = 0; look < 3; look++) {
      now = now.plusSeconds(1);
      feed.poll(now, sent::addAll);
    }
    return sent;
  }

  private void edit(String name, String old, String text) throws IOException {
    save(name, Files.readString(folder.resolve(name)).replace(old, text));
  }

  private void save(String name, String text) throws IOException {
    Files.setLastModifiedTime(Files.writeString(folder.resolve(name), text), FileTime.from(now));
  }
}
