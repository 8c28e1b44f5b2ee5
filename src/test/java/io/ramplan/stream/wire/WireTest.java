package io.ramplan.stream.wire;

import static io.ramplan.stream.TinyStation.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.TinyStation;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final TinyStation STATION = new TinyStation("TST");

  @Test
  void everyKindOfEventSurvivesAvroAndJson() throws IOException {
    assertThat(STATION.oneOfEachKind()).map(EventType::of).hasSameElementsAs(EventType.inputs());
    for (Event event : STATION.oneOfEachKind()) {
      assertThat(Wire.decodeEvent(Wire.encode(event))).isEqualTo(event);
      assertThat(read(EventJson.line(event))).isEqualTo(event);
    }
  }

  @Test
  void itReadsWhatAvrosOwnEncoderWritesFromThePublishedSchema() throws IOException {
    assertThat(Wire.decodeEvent(foreignTick("TST", minute(7).toEpochMilli())))
        .isEqualTo(new ClockTick("TST", minute(7)));
  }

  @Test
  void whatASetUpLeavesOutIsStandard() throws IOException {
    SetupPart setup =
        (SetupPart)
            read(
                """
        {"type": "setup", "station": "TST", "at": "2026-05-04 08:00+0200", "version": 1,
         "profile": {"zone": "Asia/Tokyo", "depot": 7, "planning": {"notice": "20m"}}}""");

    PlanningSettings planning = PlanningSettings.builder().notice(Duration.ofMinutes(20)).build();
    assertThat(setup.at()).isEqualTo(minute(0));
    assertThat(setup.profile())
        .isEqualTo(
            StationProfile.standard(
                ZoneId.of("Asia/Tokyo"), StationProfile.Clock.WALL, "7", planning));
  }

  @Test
  void aStatusThatIsNotKnownLeavesTheFlightStanding() throws IOException {
    ObjectNode json =
        EventJson.fields(STATION.flight(1, "near")).put("type", "flight").put("status", "UNKNOWN");

    assertThat(Wire.readEvent(json)).isEqualTo(STATION.flight(1, "near"));
  }

  @Test
  void aShiftMovesEveryTime() {
    FlightUpdate moved = (FlightUpdate) Wire.shifted(STATION.delay(1, 10), Duration.ofMinutes(100));

    assertThat(moved.estimated()).isEqualTo(minute(140));
    assertThat(moved.leg().scheduled()).isEqualTo(minute(130));
  }

  @Test
  void refusalsNameTheFault() throws IOException {
    byte[] good = Wire.encode(new ClockTick("TST", minute(0)));
    byte[] otherSchema = good.clone();
    otherSchema[5]++;

    refused(Arrays.copyOf(good, good.length - 1), "not a valid ClockTick: it ends too soon");
    refused(Arrays.copyOf(good, good.length + 1), "more bytes follow");
    refused(otherSchema, "no known schema has the fingerprint");
    refused(foreignTick("TST", minute(0).getEpochSecond()), "at: 1970-01-21");
    refused(foreignTick("TST", Long.MAX_VALUE), "outside the years");
    refused(foreignTick("a/b", minute(0).toEpochMilli()), "station: \"a/b\"");
  }

  @Test
  void aDamagedRecordIsRefusedOrReadAndNothingElseHappens() {
    Random random = new Random(7);
    List<byte[]> records = STATION.oneOfEachKind().stream().map(Wire::encode).toList();
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] damaged = records.get(random.nextInt(records.size())).clone();
      int at = 10 + random.nextInt(damaged.length - 10);
      // These five bytes claim a length of about two billion.
      byte[] patch =
          round % 2 == 0 ? new byte[] {(byte) random.nextInt()} : new byte[] {-128, -1, -1, -1, 14};
      System.arraycopy(patch, 0, damaged, at, Math.min(patch.length, damaged.length - at));
      try {
        Wire.decodeEvent(damaged);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(2000, 4999);
  }

  private static Event read(String json) throws IOException {
    return Wire.readEvent((ObjectNode) EventJson.mapper().readTree(json));
  }

  private static byte[] foreignTick(String station, long millis) throws IOException {
    Schema schema = new Schema.Parser().parse(new File("schemas/ClockTick.avsc"));
    GenericRecord tick =
        new GenericRecordBuilder(schema).set("station", station).set("at", millis).build();
    return new BinaryMessageEncoder<GenericRecord>(new GenericData(), schema).encode(tick).array();
  }

  private static void refused(byte[] record, String message) {
    assertThatThrownBy(() -> Wire.decodeEvent(record))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
