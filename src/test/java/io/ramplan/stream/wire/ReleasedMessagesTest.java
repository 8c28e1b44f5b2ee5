package io.ramplan.stream.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.formats.config.Settings;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.ReleasedJson;
import io.ramplan.stream.StubRegistry;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Topics keep their records across an upgrade, so every version must read those of the first. */
class ReleasedMessagesTest {
  @Test
  void everyKindStillReadsInEachEncoding() throws IOException {
    assertThat(Samples.all()).map(EventType::of).containsOnly(EventType.values());
    try (StubRegistry registry = new StubRegistry()) {
      Codec codec =
          new Codec(new Settings().set("registry.url", registry.url(), "test").config().kafka());
      for (Samples.Sample sample : Samples.released()) {
        byte[] avro = sample.avro();
        Object message = codec.decode(avro);
        int id = registry.add(Schemas.released(EventType.of(message)).get(0).toString());

        assertThat(codec.decode(sample.json().getBytes(UTF_8))).isEqualTo(message);
        assertThat(codec.decode(StubRegistry.frame(id, Arrays.copyOfRange(avro, 10, avro.length))))
            .isEqualTo(message);
        ReleasedJson.assertKept(
            EventJson.mapper().readTree(sample.json()),
            EventJson.mapper().readTree(EventJson.line(message)));
      }
    }
  }
}
