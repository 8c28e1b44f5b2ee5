package io.ramplan.stream.wire;

import com.fasterxml.jackson.databind.node.DoubleNode;
import io.ramplan.formats.events.EventType;
import io.ramplan.formats.events.JsonValues;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads an event's Avro body straight into its record, several times faster than by way of a tree.
 * It reads only the current schema, and explains nothing: what it cannot read goes the other way.
 */
final class DirectReader {
  private interface Part {
    @Nullable Object read(Decoder in) throws IOException, ReflectiveOperationException;
  }

  private final Part whole;

  DirectReader(EventType type) {
    whole = part(Schemas.of(type), type.recordClass());
  }

  /** Null if the body is damaged, or has a value that is refused or not known. */
  @Nullable Object read(byte[] bytes, int start) {
    BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, start, bytes.length - start, null);
    try {
      Object event = whole.read(in);
      return in.isEnd() ? event : null;
    } catch (IOException | ReflectiveOperationException | RuntimeException explainedElsewhere) {
      return null;
    }
  }

  private static Part part(Schema schema, Type type) {
    return switch (schema.getType()) {
      case UNION -> {
        Part[] branches = {in -> null, part(Schemas.withoutNull(schema), type)};
        yield in -> branches[in.readIndex()].read(in);
      }
      case RECORD -> record(schema, (Class<?>) type);
      case ARRAY ->
          list(
              part(
                  schema.getElementType(), ((ParameterizedType) type).getActualTypeArguments()[0]));
      default -> scalar(schema, (Class<?>) type);
    };
  }

  private static Part record(Schema schema, Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    int[] places =
        schema.getFields().stream().mapToInt(field -> names.indexOf(field.name())).toArray();
    Part[] parts =
        schema.getFields().stream()
            .map(
                field -> part(field.schema(), components.get(places[field.pos()]).getGenericType()))
            .toArray(Part[]::new);
    Constructor<?> constructor = constructor(type, components);
    return in -> {
      @Nullable Object[] values = new Object[names.size()];
      for (int field = 0; field < parts.length; field++) {
        values[places[field]] = parts[field].read(in);
      }
      return constructor.newInstance(values);
    };
  }

  private static Constructor<?> constructor(Class<?> type, List<RecordComponent> components) {
    try {
      return type.getConstructor(
          components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type + " is not a public record", e);
    }
  }

  private static Part list(Part item) {
    return in -> {
      List<@Nullable Object> items = new ArrayList<>();
      for (long block = in.readArrayStart(); block > 0; block = in.arrayNext()) {
        for (long index = 0; index < block; index++) {
          items.add(item.read(in));
        }
      }
      return items;
    };
  }

  private static Part scalar(Schema schema, Class<?> type) {
    return switch (Scalar.of(schema)) {
      case TIME -> in -> JsonValues.plausible(Instant.ofEpochMilli(in.readLong()));
      case DATE -> in -> JsonValues.plausible(LocalDate.ofEpochDay(in.readInt()));
      case DURATION -> in -> JsonValues.plausible(Duration.ofMillis(in.readLong()));
      case SYMBOL -> symbol(schema, type);
      case TEXT -> in -> JsonValues.text(in.readString());
      case INT -> Decoder::readInt;
      case LONG -> Decoder::readLong;
      case DOUBLE -> in -> JsonValues.number(DoubleNode.valueOf(in.readDouble()));
      case BOOLEAN -> Decoder::readBoolean;
      case BYTES -> throw new IllegalStateException("no event has a field of bytes");
    };
  }

  private static Part symbol(Schema schema, Class<?> type) {
    Map<Integer, Object> constants = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(schema.getEnumOrdinal(((Enum<?>) constant).name()), constant);
    }
    return in -> Objects.requireNonNull(constants.get(in.readEnum()));
  }
}
