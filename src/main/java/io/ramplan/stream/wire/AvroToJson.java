package io.ramplan.stream.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.JsonValues;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Collection;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericEnumSymbol;
import org.apache.avro.generic.GenericRecord;

/**
 * A record as a JSON tree to bind, without its nulls, and with its times as objects. Avro accepts
 * any time or number, so this checks.
 */
final class AvroToJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  static final AvroToJson AS_IT_IS = new AvroToJson(Duration.ZERO);

  private final Duration shift;

  /** Moves every time by {@code shift}, and every date by the nearest number of days. */
  AvroToJson(Duration shift) {
    this.shift = shift;
  }

  ObjectNode object(GenericRecord record) {
    ObjectNode json = JSON.objectNode();
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (value != null && !saysNothing(field, value)) {
        try {
          json.set(field.name(), value(field.schema(), value));
        } catch (BadInputException e) {
          throw new BadInputException(field.name() + ": " + e.getMessage(), e);
        }
      }
    }
    return json;
  }

  /** A symbol that is not known, in a field that may be left out. */
  private static boolean saysNothing(Schema.Field field, Object value) {
    return field.schema().isNullable()
        && value instanceof GenericEnumSymbol<?>
        && value.toString().equals(Schemas.withoutNull(field.schema()).getEnumDefault());
  }

  private JsonNode value(Schema schema, Object value) {
    return switch (schema.getType()) {
      case UNION -> value(Schemas.withoutNull(schema), value);
      case RECORD -> object((GenericRecord) value);
      case ARRAY -> {
        ArrayNode items = JSON.arrayNode();
        ((Collection<?>) value).forEach(item -> items.add(value(schema.getElementType(), item)));
        yield items;
      }
      case MAP -> {
        ObjectNode entries = JSON.objectNode();
        ((Map<?, ?>) value)
            .forEach(
                (key, item) ->
                    entries.set(
                        JsonValues.text(key.toString()), value(schema.getValueType(), item)));
        yield entries;
      }
      default -> scalar(schema, value);
    };
  }

  private JsonNode scalar(Schema schema, Object value) {
    return switch (Scalar.of(schema)) {
      case TIME ->
          JSON.pojoNode(JsonValues.plausible(Instant.ofEpochMilli((Long) value).plus(shift)));
      case DATE ->
          JSON.pojoNode(
              JsonValues.plausible(
                  LocalDate.ofEpochDay((Integer) value + Math.round(shift.toMinutes() / 1440.0))));
      case DURATION -> JSON.pojoNode(JsonValues.plausible(Duration.ofMillis((Long) value)));
      case SYMBOL -> JSON.textNode(value.toString());
      case TEXT -> JSON.textNode(JsonValues.text(value.toString()));
      case INT -> JSON.numberNode((Integer) value);
      case LONG -> JSON.numberNode((Long) value);
      case DOUBLE -> JSON.numberNode(JsonValues.number(JSON.numberNode((Double) value)));
      case BOOLEAN -> JSON.booleanNode((Boolean) value);
      case BYTES -> {
        ByteBuffer buffer = ((ByteBuffer) value).duplicate();
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        yield JSON.textNode(Base64.getEncoder().encodeToString(bytes));
      }
    };
  }
}
