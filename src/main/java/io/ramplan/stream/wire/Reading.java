package io.ramplan.stream.wire;

import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** How to read one kind of message that was written with some version of its schema. */
record Reading(EventType type, AvroBody body, @Nullable DirectReader direct) {
  static Reading of(EventType type, Schema writer) {
    Schema current = Schemas.of(type);
    // A set-up is rare, and what it leaves out is filled in on the tree.
    boolean direct = type.isInput() && type != EventType.SETUP && writer.equals(current);
    return new Reading(type, new AvroBody(writer, current), direct ? new DirectReader(type) : null);
  }

  Object message(byte[] bytes, int start) {
    Object event = direct == null ? null : direct.read(bytes, start);
    return event != null ? event : byWayOfATree(bytes, start);
  }

  Object byWayOfATree(byte[] bytes, int start) {
    return EventJson.bind(type, AvroToJson.AS_IT_IS.object(body.read(bytes, start)));
  }
}
