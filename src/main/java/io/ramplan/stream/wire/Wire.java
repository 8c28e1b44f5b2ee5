package io.ramplan.stream.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.aidx.AidxReader;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.formats.events.JsonLines;
import io.ramplan.formats.events.JsonValues;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Messages in the two encodings that need no registry: plain JSON, and Avro's single-object
 * encoding. Whatever is refused is refused with a {@link BadInputException}.
 */
public final class Wire {
  /** The largest event. Kafka's own default limit is a little higher. */
  public static final int MAX_EVENT_BYTES = 1_000_000;

  private static final short MARKER = 0x01C3;
  private static final int HEADER_BYTES = Short.BYTES + Long.BYTES;
  private static final int LONGEST_STATION = 64;
  private static final Pattern STATION =
      Pattern.compile("[\\p{L}\\p{N}._:-]{1," + LONGEST_STATION + "}");
  private static final Pattern JSON_START = Pattern.compile("(\\xEF\\xBB\\xBF)?\\s*\\{");
  private static final int JSON_STARTS_WITHIN = 256;

  private static final Map<Long, Reading> BY_FINGERPRINT = new HashMap<>();
  private static final Map<EventType, byte[]> HEADERS = new EnumMap<>(EventType.class);

  static {
    for (EventType type : EventType.values()) {
      Schemas.released(type).forEach(schema -> learn(type, schema));
      long current = learn(type, Schemas.of(type));
      HEADERS.put(
          type, littleEndian(new byte[HEADER_BYTES]).putShort(MARKER).putLong(current).array());
    }
  }

  private Wire() {}

  private static long learn(EventType type, Schema schema) {
    long fingerprint = SchemaNormalization.parsingFingerprint64(schema);
    BY_FINGERPRINT.put(fingerprint, Reading.of(type, schema));
    return fingerprint;
  }

  /** In the single-object encoding: two marker bytes, the schema's fingerprint, the body. */
  public static byte[] encode(Object message) {
    EventType type = EventType.of(message);
    byte[] bytes = AvroBody.write(Objects.requireNonNull(HEADERS.get(type)), record(message));
    if (type.isInput()) {
      requireSmall(bytes);
    }
    return bytes;
  }

  public static Object decode(byte[] bytes) {
    return decode(bytes, List.of(EventType.values()), null);
  }

  public static Event decodeEvent(byte[] bytes) {
    return decodeEvent(bytes, null);
  }

  /** A record of an input topic. JSON without a {@code type} is of the type {@code implied}. */
  public static Event decodeEvent(byte[] bytes, @Nullable EventType implied) {
    requireSmall(bytes);
    return asEvent(decode(bytes, EventType.inputs(), implied));
  }

  /** An event's station. In Avro that is the first field, and the rest is not looked at. */
  public static String stationOf(byte[] bytes, @Nullable EventType implied) {
    requireSmall(bytes);
    if (isSingleObject(bytes) && reading(bytes).type().isInput()) {
      String station = AvroBody.firstText(bytes, HEADER_BYTES);
      if (isPlainCode(station)) {
        return station;
      }
    }
    return decodeEvent(bytes, implied).station();
  }

  /** An event in plain JSON, with its {@code type}, held to the same schema as any other. */
  public static Event readEvent(ObjectNode json) {
    return asEvent(read(json, EventType.inputs()));
  }

  /** The same event, had it all happened later by {@code shift}. */
  public static Event shifted(Event event, Duration shift) {
    return asEvent(
        EventJson.bind(EventType.of(event), new AvroToJson(shift).object(record(event))));
  }

  static GenericRecord record(Object message) {
    return JsonToAvro.record(Schemas.of(EventType.of(message)), EventJson.fields(message));
  }

  public static void requireSmall(byte[] event) {
    if (event.length > MAX_EVENT_BYTES) {
      throw new BadInputException(
          "the event takes %s bytes, and the limit is %s. A set-up can come in parts"
              .formatted(event.length, MAX_EVENT_BYTES));
    }
  }

  private static Object decode(byte[] bytes, List<EventType> types, @Nullable EventType implied) {
    if (isSingleObject(bytes)) {
      return reading(bytes).message(bytes, HEADER_BYTES);
    }
    String start =
        new String(
            bytes, 0, Math.min(bytes.length, JSON_STARTS_WITHIN), StandardCharsets.ISO_8859_1);
    if (!JSON_START.matcher(start).lookingAt()) {
      throw new BadInputException(
          AidxReader.isXml(bytes)
              ? "XML is taken only on the topic for AIDX"
              : "not a JSON object, not Avro's single-object encoding (C3 01, then a fingerprint), and not the Confluent wire format (00, then a schema's id)");
    }
    ObjectNode json = JsonLines.object(bytes);
    if (implied != null && !json.has("type")) {
      json.put("type", implied.word());
    }
    return read(json, types);
  }

  private static Object read(ObjectNode json, List<EventType> types) {
    EventType type = EventJson.takeType(json, types);
    return EventJson.bind(
        type, AvroToJson.AS_IT_IS.object(JsonToAvro.record(Schemas.of(type), json)));
  }

  private static boolean isSingleObject(byte[] bytes) {
    return bytes.length >= HEADER_BYTES && littleEndian(bytes).getShort() == MARKER;
  }

  private static Reading reading(byte[] bytes) {
    long fingerprint = littleEndian(bytes).getLong(Short.BYTES);
    Reading reading = BY_FINGERPRINT.get(fingerprint);
    if (reading == null) {
      throw new BadInputException(
          "no known schema has the fingerprint %016x".formatted(fingerprint));
    }
    return reading;
  }

  private static Event asEvent(Object message) {
    if (!(message instanceof Event event)) {
      throw new BadInputException(
          "a " + EventType.of(message).word() + " is an output, not an input");
    }
    requireStation(event.station());
    return event;
  }

  public static void requireStation(String code) {
    if (!isPlainCode(code) && !STATION.matcher(code).matches()) {
      throw new BadInputException(
          "station: \"%s\" is not 1 to 64 letters, digits and the signs . _ : -"
              .formatted(JsonValues.shorten(code)));
    }
  }

  /** The usual kind of station code, which is told much faster than by the pattern. */
  private static boolean isPlainCode(String code) {
    for (int index = 0; index < code.length(); index++) {
      char sign = code.charAt(index);
      if (sign > 'z' || !(Character.isLetterOrDigit(sign) || sign == '-')) {
        return false;
      }
    }
    return !code.isEmpty() && code.length() <= LONGEST_STATION;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
