package io.ramplan.stream.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.formats.events.JsonValues;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * {@link Wire}, and with it the Confluent wire format: a zero byte, a registered schema's id, the
 * body. Whatever needs the registry may throw a {@link RegistryDownException}. Thread-safe.
 */
public final class Codec {
  private static final int HEADER_BYTES = 1 + Integer.BYTES;
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration BRIEF_PATIENCE = Duration.ofSeconds(1);
  private static final Duration REST_AFTER_A_MISS = Duration.ofSeconds(10);

  private final ServiceConfig.Encoding output;
  private final @Nullable SchemaRegistry registry;
  private final Map<Integer, Reading> byId = new ConcurrentHashMap<>();
  private final Map<EventType, byte[]> headers = new ConcurrentHashMap<>();
  private volatile long restUntilNanos = System.nanoTime();

  public Codec(ServiceConfig.Kafka config) {
    output = config.outputEncoding();
    registry = config.registry() == null ? null : new SchemaRegistry(config.registry());
  }

  /** Registers a topic's schema, which must be done before that type is written for a registry. */
  public void register(String topic, EventType type) {
    int id = registry().register(topic + "-value", Schemas.of(type), PATIENCE);
    headers.put(type, ByteBuffer.allocate(HEADER_BYTES).put((byte) 0).putInt(id).array());
  }

  /** In the output encoding. */
  public byte[] encode(Object message) {
    return switch (output) {
      case AVRO -> Wire.encode(message);
      case JSON -> EventJson.line(message).getBytes(UTF_8);
      case REGISTRY ->
          AvroBody.write(
              Objects.requireNonNull(headers.get(EventType.of(message)), "not registered"),
              Wire.record(message));
    };
  }

  public Object decode(byte[] bytes) {
    return namesASchemaId(bytes)
        ? reading(bytes, PATIENCE).message(bytes, HEADER_BYTES)
        : Wire.decode(bytes);
  }

  /** The same event, in an encoding that {@link Wire} reads without a registry. */
  public byte[] standingAlone(byte[] event) {
    Wire.requireSmall(event);
    return namesASchemaId(event) ? Wire.encode(decode(event)) : event;
  }

  /**
   * Whether an event can be judged without waiting for the registry. It asks briefly for a schema
   * that is new, and then not for a while if that fails, so a stream thread may call it.
   */
  public boolean isAtHand(byte[] event) {
    if (registry == null
        || !namesASchemaId(event)
        || event.length > Wire.MAX_EVENT_BYTES
        || byId.containsKey(id(event))) {
      return true;
    }
    if (System.nanoTime() - restUntilNanos < 0) {
      return false;
    }
    try {
      reading(event, BRIEF_PATIENCE);
      return true;
    } catch (RegistryDownException | BadInputException e) {
      restUntilNanos = System.nanoTime() + REST_AFTER_A_MISS.toNanos();
      return false;
    }
  }

  /** An unknown id is not remembered, as it may be given to a good schema at any moment. */
  private Reading reading(byte[] bytes, Duration patience) {
    int id = id(bytes);
    Reading reading = byId.get(id);
    if (reading == null) {
      Schema writer = registry().schema(id, patience);
      reading = Reading.of(typeOf(writer, id), writer);
      byId.put(id, reading);
    }
    return reading;
  }

  private static EventType typeOf(Schema writer, int id) {
    for (EventType type : EventType.values()) {
      if (Schemas.name(type).equals(writer.getName())) {
        return type;
      }
    }
    throw new BadInputException(
        "schema %s of the registry is a %s, which is none of Ramplan's"
            .formatted(id, JsonValues.shorten(writer.getFullName())));
  }

  private SchemaRegistry registry() {
    if (registry == null) {
      throw new BadInputException(
          "it starts with a zero byte, as the Confluent wire format does, but registry.url is not set");
    }
    return registry;
  }

  private static boolean namesASchemaId(byte[] bytes) {
    return bytes.length >= HEADER_BYTES && bytes[0] == 0 && id(bytes) >= 0;
  }

  private static int id(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getInt(1);
  }
}
