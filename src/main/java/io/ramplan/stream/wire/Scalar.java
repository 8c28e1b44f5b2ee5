package io.ramplan.stream.wire;

import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** The kinds of single value that the schemas use. */
enum Scalar {
  TIME,
  DATE,
  DURATION,
  SYMBOL,
  TEXT,
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  BYTES;

  static Scalar of(Schema schema) {
    if (schema.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
      return TIME;
    }
    if (schema.getLogicalType() instanceof LogicalTypes.Date) {
      return DATE;
    }
    return switch (schema.getType()) {
      case LONG -> "milliseconds".equals(schema.getProp("unit")) ? DURATION : LONG;
      case ENUM -> SYMBOL;
      case STRING -> TEXT;
      case INT -> INT;
      case DOUBLE -> DOUBLE;
      case BOOLEAN -> BOOLEAN;
      case BYTES -> BYTES;
      default -> throw new IllegalStateException("no event has a field of type " + schema);
    };
  }
}
