package io.ramplan.stream.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.formats.events.JsonValues;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericRecord;

/**
 * Messages in Avro's single-object encoding: two marker bytes, the schema's fingerprint, the body.
 * Whatever is refused is refused with a {@link BadInputException}.
 */
public final class Wire {
  /** The largest event. Kafka's own default limit is a little higher. */
  public static final int MAX_EVENT_BYTES = 1_000_000;

  private static final short MARKER = 0x01C3;
  private static final int HEADER_BYTES = Short.BYTES + Long.BYTES;
  private static final Pattern STATION = Pattern.compile("[\\p{L}\\p{N}._:-]{1,64}");

  private record Known(EventType type, AvroBody body) {}

  private static final Map<Long, Known> BY_FINGERPRINT = new HashMap<>();
  private static final Map<EventType, byte[]> HEADERS = new EnumMap<>(EventType.class);

  static {
    for (EventType type : EventType.values()) {
      Schema schema = Schemas.of(type);
      long fingerprint = SchemaNormalization.parsingFingerprint64(schema);
      BY_FINGERPRINT.put(fingerprint, new Known(type, new AvroBody(schema, schema)));
      HEADERS.put(
          type, littleEndian(new byte[HEADER_BYTES]).putShort(MARKER).putLong(fingerprint).array());
    }
  }

  private Wire() {}

  public static byte[] encode(Object message) {
    EventType type = EventType.of(message);
    GenericRecord record = JsonToAvro.record(Schemas.of(type), EventJson.fields(message));
    byte[] bytes = AvroBody.write(Objects.requireNonNull(HEADERS.get(type)), record);
    if (type.isInput()) {
      requireSmall(bytes);
    }
    return bytes;
  }

  public static Object decode(byte[] bytes) {
    ByteBuffer header = littleEndian(bytes);
    if (bytes.length < HEADER_BYTES || header.getShort() != MARKER) {
      throw new BadInputException(
          "not in Avro's single-object encoding, which starts with the bytes C3 01 and a fingerprint");
    }
    long fingerprint = header.getLong();
    Known known = BY_FINGERPRINT.get(fingerprint);
    if (known == null) {
      throw new BadInputException(
          "no known schema has the fingerprint %016x".formatted(fingerprint));
    }
    return EventJson.bind(
        known.type(), AvroToJson.AS_IT_IS.object(known.body().read(bytes, HEADER_BYTES)));
  }

  /** A record of an input topic. */
  public static Event decodeEvent(byte[] bytes) {
    requireSmall(bytes);
    return asEvent(decode(bytes));
  }

  /** An event in plain JSON, with its {@code type}, held to the same schema as any other. */
  public static Event readEvent(ObjectNode json) {
    EventType type = EventJson.takeType(json);
    return asEvent(
        EventJson.bind(
            type, AvroToJson.AS_IT_IS.object(JsonToAvro.record(Schemas.of(type), json))));
  }

  /** The same event, had it all happened later by {@code shift}. */
  public static Event shifted(Event event, Duration shift) {
    EventType type = EventType.of(event);
    GenericRecord record = JsonToAvro.record(Schemas.of(type), EventJson.fields(event));
    return asEvent(EventJson.bind(type, new AvroToJson(shift).object(record)));
  }

  private static Event asEvent(Object message) {
    if (!(message instanceof Event event)) {
      throw new BadInputException(
          "a " + EventType.of(message).word() + " is an output, not an input");
    }
    if (!STATION.matcher(event.station()).matches()) {
      throw new BadInputException(
          "station: \"%s\" is not 1 to 64 letters, digits and the signs . _ : -"
              .formatted(JsonValues.shorten(event.station())));
    }
    return event;
  }

  private static void requireSmall(byte[] event) {
    if (event.length > MAX_EVENT_BYTES) {
      throw new BadInputException(
          "the event takes "
              + event.length
              + " bytes, and the limit is "
              + MAX_EVENT_BYTES
              + ". A set-up can come in parts");
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
