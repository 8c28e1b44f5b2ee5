package io.ramplan.stream.wire;

import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import org.apache.avro.Schema;

/** How to read one kind of message that was written with some version of its schema. */
record Reading(EventType type, AvroBody body) {
  static Reading of(EventType type, Schema writer) {
    return new Reading(type, new AvroBody(writer, Schemas.of(type)));
  }

  Object message(byte[] bytes, int start) {
    return EventJson.bind(type, AvroToJson.AS_IT_IS.object(body.read(bytes, start)));
  }
}
