package io.ramplan.stream.topology;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.formats.events.EventJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;

/**
 * A stored value: one byte for the format's version, then JSON. To be quick to write, a stamped
 * value is a pair, and a time is in milliseconds since 1970 unless only ISO 8601 can hold it.
 */
final class StoredValues {
  private static final byte FORMAT = 1;
  private static final ObjectMapper JSON = mapper();

  private static final class TimeWriter extends JsonSerializer<Instant> {
    private static final long FARTHEST_SECOND = Long.MAX_VALUE / 1_000;

    @Override
    public void serialize(Instant time, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      if (time.getNano() % 1_000_000 == 0 && Math.abs(time.getEpochSecond()) < FARTHEST_SECOND) {
        json.writeNumber(time.toEpochMilli());
      } else {
        json.writeString(time.toString());
      }
    }
  }

  private StoredValues() {}

  private static ObjectMapper mapper() {
    ObjectMapper json = EventJson.mapper();
    json.configOverride(Stamped.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
    return json.registerModule(new SimpleModule().addSerializer(Instant.class, new TimeWriter()))
        .disable(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS)
        // A later version may add a field, and then hand a station back during an upgrade.
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  static byte[] write(String key, Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    bytes.write(FORMAT);
    try {
      JSON.writeValue(bytes, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Limits.requireFit(bytes.size(), key);
    return bytes.toByteArray();
  }

  static <T> T read(String key, byte[] bytes, Class<T> type) {
    if (bytes.length > 0 && bytes[0] != FORMAT) {
      throw new UnreadableStateException(
          key
              + " is stored in format "
              + bytes[0]
              + ", and this version reads only format "
              + FORMAT
              + ". Run the version that wrote it");
    }
    try {
      return JSON.readValue(bytes, 1, bytes.length - 1, type);
    } catch (IOException | IllegalArgumentException e) {
      throw new UnreadableStateException(key + " is stored, but cannot be read: " + e.getMessage());
    }
  }
}
