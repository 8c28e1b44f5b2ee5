package io.ramplan.stream.wire;

import com.fasterxml.jackson.databind.JsonNode;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.JsonValues;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Fits plain JSON to a schema. What is left out takes its default; what does not fit is named. */
final class JsonToAvro {
  private JsonToAvro() {}

  static GenericRecord record(Schema schema, JsonNode json) {
    return record(schema, json, "");
  }

  private static GenericRecord record(Schema schema, JsonNode json, String path) {
    require(json.isObject(), path, json, "an object");
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Map.Entry<String, JsonNode> given : json.properties()) {
      if (schema.getField(given.getKey()) == null) {
        throw new BadInputException(
            "%s%s: not a field of %s, which has %s"
                .formatted(
                    prefix,
                    JsonValues.shorten(given.getKey()),
                    schema.getName(),
                    fieldNames(schema)));
      }
    }
    GenericRecord record = new GenericData.Record(schema);
    for (Schema.Field field : schema.getFields()) {
      JsonNode given = json.path(field.name());
      if (!given.isMissingNode() && !given.isNull()) {
        record.put(field.pos(), value(field.schema(), given, prefix + field.name()));
      } else if (field.hasDefaultValue()) {
        record.put(field.pos(), GenericData.get().getDefaultValue(field));
      } else {
        throw new BadInputException(prefix + field.name() + ": missing");
      }
    }
    return record;
  }

  private static @Nullable Object value(Schema schema, JsonNode json, String path) {
    return switch (schema.getType()) {
      case UNION -> json.isNull() ? null : value(Schemas.withoutNull(schema), json, path);
      case RECORD -> record(schema, json, path);
      case ARRAY -> list(schema, json, path);
      case MAP -> map(schema, json, path);
      default -> {
        try {
          yield scalar(schema, json);
        } catch (BadInputException e) {
          throw new BadInputException(path + ": " + e.getMessage(), e);
        }
      }
    };
  }

  private static Object scalar(Schema schema, JsonNode json) {
    return switch (Scalar.of(schema)) {
      case TIME -> JsonValues.instant(json).toEpochMilli();
      case DATE -> (int) JsonValues.date(json).toEpochDay();
      case DURATION -> JsonValues.duration(json).toMillis();
      case SYMBOL ->
          new GenericData.EnumSymbol(schema, JsonValues.symbol(json, schema.getEnumSymbols()));
      case TEXT -> JsonValues.text(json);
      case INT -> (int) JsonValues.whole(json, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> JsonValues.whole(json, Long.MIN_VALUE, Long.MAX_VALUE);
      case DOUBLE -> JsonValues.number(json);
      case BOOLEAN -> JsonValues.truth(json);
      case BYTES -> ByteBuffer.wrap(Base64.getDecoder().decode(json.asText()));
    };
  }

  private static List<@Nullable Object> list(Schema schema, JsonNode json, String path) {
    require(json.isArray(), path, json, "a list");
    List<@Nullable Object> items = new ArrayList<>();
    for (JsonNode item : json) {
      items.add(value(schema.getElementType(), item, path + "[" + items.size() + "]"));
    }
    return items;
  }

  private static Map<String, @Nullable Object> map(Schema schema, JsonNode json, String path) {
    require(json.isObject(), path, json, "an object");
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      String key = entry.getKey();
      entries.put(
          JsonValues.text(key),
          value(schema.getValueType(), entry.getValue(), path + "." + JsonValues.shorten(key)));
    }
    return entries;
  }

  private static String fieldNames(Schema schema) {
    return schema.getFields().stream().map(Schema.Field::name).collect(Collectors.joining(", "));
  }

  private static void require(boolean holds, String path, JsonNode json, String expected) {
    if (!holds) {
      throw new BadInputException(path + ": " + JsonValues.isNot(json, expected).getMessage());
    }
  }
}
