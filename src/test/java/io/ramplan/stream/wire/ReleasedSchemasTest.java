package io.ramplan.stream.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.formats.events.EventType;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Clients keep the schemas that they were built with, and topics keep the records. */
class ReleasedSchemasTest {
  @ParameterizedTest
  @EnumSource
  void theCurrentSchemaIsKept(EventType type) {
    List<Schema> released = Schemas.released(type);

    assertThat(released)
        .as(
            "copy schemas/%1$s.avsc to schemas/released/%1$s.%2$d.avsc",
            Schemas.name(type), released.size() + 1)
        .map(SchemaNormalization::toParsingForm)
        .contains(SchemaNormalization.toParsingForm(Schemas.of(type)));
  }

  @ParameterizedTest
  @EnumSource
  void oldAndNewReadEachOther(EventType type) {
    for (Schema released : Schemas.released(type)) {
      assertThat(obstacles(Schemas.of(type), released)).isEmpty();
      assertThat(obstacles(released, Schemas.of(type))).isEmpty();
      assertThat(released.getFields().get(0).name())
          .as("the router reads only this")
          .isEqualTo("station");
    }
  }

  private static List<?> obstacles(Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities();
  }
}
