package io.ramplan.stream.topology;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.formats.events.EventJson;
import io.ramplan.stream.broker.Topic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A stored value: one byte for the format's version, then JSON. */
final class StoredValues {
  private static final byte FORMAT = 1;
  private static final int MAX_BYTES = Topic.MAX_RECORD_BYTES - 100_000;
  private static final ObjectMapper JSON = EventJson.mapper();

  private StoredValues() {}

  static byte[] write(String key, Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    bytes.write(FORMAT);
    try {
      JSON.writeValue(bytes, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A value that the changelog refused would stop every station of the partition.
    if (bytes.size() > MAX_BYTES) {
      throw new RefusedEventException(
          "too-large",
          key + " would take " + bytes.size() + " bytes to store, and the limit is " + MAX_BYTES);
    }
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
