package io.ramplan.stream.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.formats.events.EventType;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick way of reading must never take an event otherwise than the general way does. */
class DirectReaderTest {
  private static final int BODY = 10;

  static Stream<Event> events() {
    return Samples.all().stream()
        .filter(message -> message instanceof Event && !(message instanceof SetupPart))
        .map(Event.class::cast);
  }

  @ParameterizedTest
  @MethodSource("events")
  void whatItReadsTheTreeReadsTheSame(Event event) {
    EventType type = EventType.of(event);
    Reading reading = Reading.of(type, Schemas.of(type));
    byte[] sound = Wire.encode(event);
    assertThat(reading.direct().read(sound, BODY)).isEqualTo(event);

    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 2_000; round++) {
      byte[] damaged = sound.clone();
      damaged[BODY + random.nextInt(sound.length - BODY)] = (byte) random.nextInt();
      Object direct = reading.direct().read(damaged, BODY);
      if (direct != null) {
        assertThat(reading.byWayOfATree(damaged, BODY)).isEqualTo(direct);
        read++;
      }
    }
    assertThat(read).isBetween(100, 1_900);
  }
}
