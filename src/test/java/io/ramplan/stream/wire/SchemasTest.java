package io.ramplan.stream.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.formats.events.EventType;
import io.ramplan.solver.Status;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Records and schemas are joined by name, so this is what keeps them in step. */
class SchemasTest {
  private static final Map<Scalar, List<Class<?>>> JAVA_TYPES =
      Map.of(
          Scalar.TIME, List.of(Instant.class),
          Scalar.DATE, List.of(LocalDate.class),
          Scalar.DURATION, List.of(Duration.class),
          Scalar.TEXT, List.of(String.class, ZoneId.class),
          Scalar.BYTES, List.of(String.class),
          Scalar.INT, List.of(int.class, Integer.class),
          Scalar.LONG, List.of(long.class, Long.class),
          Scalar.DOUBLE, List.of(double.class, Double.class),
          Scalar.BOOLEAN, List.of(boolean.class, Boolean.class));

  @ParameterizedTest
  @EnumSource
  void theSchemaIsDocumentedAndMatchesItsRecord(EventType type) {
    match(Schemas.of(type), type.recordClass(), type.word());
  }

  private static void match(Schema schema, Type type, String path) {
    switch (schema.getType()) {
      case UNION -> {
        assertThat(schema.getTypes())
            .as(path)
            .hasSize(2)
            .first()
            .extracting(Schema::getType)
            .isEqualTo(Schema.Type.NULL);
        match(Schemas.withoutNull(schema), type, path);
      }
      case ARRAY ->
          match(
              schema.getElementType(),
              ((ParameterizedType) type).getActualTypeArguments()[0],
              path);
      case MAP ->
          match(
              schema.getValueType(), ((ParameterizedType) type).getActualTypeArguments()[1], path);
      case RECORD -> matchRecord(schema, (Class<?>) type, path);
      case ENUM -> matchEnum(schema, (Class<?>) type, path);
      default -> assertThat(JAVA_TYPES.get(Scalar.of(schema))).as(path).contains((Class<?>) type);
    }
  }

  private static void matchRecord(Schema schema, Class<?> type, String path) {
    RecordComponent[] components = type.getRecordComponents();
    assertThat(schema.getDoc()).as(path).isNotBlank();
    assertThat(schema.getFields())
        .as(path)
        .extracting(Schema.Field::name)
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(components).map(RecordComponent::getName).toList());
    for (RecordComponent component : components) {
      Schema.Field field = schema.getField(component.getName());
      String place = path + "." + field.name();
      assertThat(field.doc()).as(place).isNotBlank();
      if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        assertThat(field.schema().isNullable()).as(place + " may be null").isTrue();
      }
      if (field.schema().isNullable()) {
        assertThat(field.hasDefaultValue()).as(place + " has a default").isTrue();
      }
      match(field.schema(), component.getGenericType(), place);
    }
  }

  private static void matchEnum(Schema schema, Class<?> type, String path) {
    // A station always has a plan, so it never publishes the proof that there is none.
    Stream<String> constants =
        Arrays.stream(type.getEnumConstants())
            .filter(each -> !each.equals(Status.INFEASIBLE))
            .map(each -> ((Enum<?>) each).name());
    assertThat(schema.getEnumDefault()).as(path).isEqualTo("UNKNOWN");
    assertThat(schema.getEnumSymbols())
        .as(path)
        .hasSameElementsAs(Stream.concat(constants, Stream.of("UNKNOWN")).toList());
  }
}
