package io.ramplan.stream.wire;

import io.ramplan.formats.events.EventType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;

/** The files of {@code schemas/}, which the build puts beside this class. */
final class Schemas {
  private static final Map<EventType, Schema> CURRENT = new EnumMap<>(EventType.class);

  static {
    for (EventType type : EventType.values()) {
      String file = type.recordClass().getSimpleName() + ".avsc";
      try (InputStream text =
          Objects.requireNonNull(Schemas.class.getResourceAsStream(file), file)) {
        CURRENT.put(type, new Schema.Parser().parse(text));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Schemas() {}

  static Schema of(EventType type) {
    return Objects.requireNonNull(CURRENT.get(type));
  }

  /** The only unions are those of null and one type. */
  static Schema withoutNull(Schema union) {
    return union.getTypes().get(1);
  }
}
