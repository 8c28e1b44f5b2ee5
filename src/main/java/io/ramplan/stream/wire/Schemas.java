package io.ramplan.stream.wire;

import io.ramplan.formats.events.EventType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.avro.Schema;

/** The files of {@code schemas/}, which the build puts beside this class. */
final class Schemas {
  private static final Map<EventType, Schema> CURRENT = new EnumMap<>(EventType.class);

  static {
    for (EventType type : EventType.values()) {
      CURRENT.put(type, read(name(type) + ".avsc").orElseThrow());
    }
  }

  private Schemas() {}

  static Schema of(EventType type) {
    return Objects.requireNonNull(CURRENT.get(type));
  }

  /** Every version that records may have been written with, oldest first. */
  static List<Schema> released(EventType type) {
    return IntStream.iterate(1, version -> version + 1)
        .mapToObj(version -> read("released/" + name(type) + "." + version + ".avsc"))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  static String name(EventType type) {
    return type.recordClass().getSimpleName();
  }

  /** The only unions are those of null and one type. */
  static Schema withoutNull(Schema union) {
    return union.getTypes().get(1);
  }

  private static Optional<Schema> read(String file) {
    try (InputStream text = Schemas.class.getResourceAsStream(file)) {
      return text == null ? Optional.empty() : Optional.of(new Schema.Parser().parse(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
