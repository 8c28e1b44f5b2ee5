package io.ramplan.stream.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.Settings;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.StubRegistry;
import io.ramplan.stream.TinyStation;
import java.io.IOException;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
  private static final ClockTick TICK = new ClockTick("TST", TinyStation.minute(7));

  private final Settings settings = new Settings();
  private StubRegistry registry;

  @BeforeEach
  void start() throws IOException {
    registry = new StubRegistry();
    settings.set("registry.url", registry.url(), "test");
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  @Test
  void everyKindOfEventReadsTheSameInEveryEncoding() {
    Codec codec = codec();
    for (Event event : new TinyStation("ZÜR").oneOfEachKind()) {
      byte[] json = ("\uFEFF \n" + EventJson.line(event) + "\n").getBytes(UTF_8);
      for (byte[] record : List.of(Wire.encode(event), registry.encode(event), json)) {
        assertThat(Wire.decodeEvent(codec.standingAlone(record))).isEqualTo(event);
        assertThat(Wire.stationOf(codec.standingAlone(record), null)).isEqualTo("ZÜR");
      }
    }
  }

  @Test
  void aSendersOwnVersionOfASchemaIsResolved() {
    Schema theirs =
        new Schema.Parser()
            .parse(
                """
                {"type": "record", "name": "ClockTick", "namespace": "their.own", "fields": [
                  {"name": "source", "type": "string"}, {"name": "at", "type": "long"},
                  {"name": "station", "type": "string"}]}""");
    GenericRecord tick =
        new GenericRecordBuilder(theirs)
            .set("source", "tower")
            .set("at", TICK.at().toEpochMilli())
            .set("station", "TST")
            .build();
    byte[] header = StubRegistry.frame(registry.add(theirs.toString()), new byte[0]);

    assertThat(codec().decode(AvroBody.write(header, tick))).isEqualTo(TICK);
  }

  @ParameterizedTest
  @CsvSource({"avro, -61", "registry, 0", "json, 123"})
  void theOutputEncodingIsASetting(String encoding, byte firstByte) {
    settings.set("output.encoding", encoding, "test");
    Codec writer = codec();
    writer.register("alerts", EventType.ALERT);
    Alert alert =
        new Alert(
            "TST", TICK.at(), Alert.Kind.FEED_SILENT, "TST", Alert.State.RAISED, "quiet", null);

    assertThat(writer.encode(alert)[0]).isEqualTo(firstByte);
    assertThat(codec().decode(writer.encode(alert))).isEqualTo(alert);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 401, 404, 429, 500})
  void anAnswerThatIsNotTheRegistrysVerdictRefusesNothing(int status) {
    settings.set("registry.username", "a", "test").set("registry.password", "b", "test");
    Codec codec = codec();
    registry.failWith(status);

    assertThat(codec.isAtHand(registry.encode(TICK))).isFalse();
    assertThatThrownBy(() -> codec.decode(registry.encode(TICK)))
        .isInstanceOf(RegistryDownException.class);
    assertThat(registry.lastAuthorization()).isEqualTo("Basic YTpi");

    registry.failWith(0);
    assertThat(codec.decode(registry.encode(TICK))).isEqualTo(TICK);
    registry.failWith(status);
    assertThat(codec.isAtHand(registry.encode(TICK))).isTrue();
  }

  @Test
  void refusalsNameTheFault() {
    String tick = EventJson.line(TICK);
    refused(codec(), StubRegistry.frame(77, new byte[1]), "no schema with the id 77");
    refused(
        codec(), StubRegistry.frame(registry.add("\"string\""), new byte[1]), "none of Ramplan's");
    refused(
        codec(),
        StubRegistry.frame(registry.add("syntax = 3;"), new byte[1]),
        "not an Avro schema");
    refused(
        new Codec(new Settings().config().kafka()),
        registry.encode(TICK),
        "registry.url is not set");
    refused(codec(), (tick + tick).getBytes(UTF_8), "one event a record");
    refused(
        codec(), tick.replace("TST", "\\ud800").getBytes(UTF_8), "station: the text holds half");
    refused(codec(), "ZZ 1 is late".getBytes(UTF_8), "not a JSON object");
  }

  private Codec codec() {
    return new Codec(settings.config().kafka());
  }

  private static void refused(Codec codec, byte[] record, String message) {
    assertThatThrownBy(() -> codec.decode(record))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
