package io.ramplan.formats.events;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.BadInputException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Messages to JSON and back, by the names of their records' components. */
public final class EventJson {
  private static final ObjectMapper JSON = mapper();
  private static final JsonNode STANDARD_PROFILE =
      JSON.valueToTree(
          StationProfile.standard(
              ZoneOffset.UTC, StationProfile.Clock.WALL, "depot", PlanningSettings.DEFAULT));

  private EventJson() {}

  /** Maps a record's components and nothing else, with times in ISO 8601 and no nulls. */
  public static ObjectMapper mapper() {
    return JsonMapper.builder()
        .addModule(new JavaTimeModule())
        .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
        .disable(
            SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
            SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
        .defaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
        .build();
  }

  /** One line of a JSON Lines file, as {@code publish} reads it. */
  public static String line(Object message) {
    ObjectNode json = JSON.createObjectNode().put("type", EventType.of(message).word());
    return json.setAll(fields(message)).toString();
  }

  public static ObjectNode fields(Object message) {
    return JSON.valueToTree(message);
  }

  /** Takes the key "type" out of a message, and says which of these types it names. */
  public static EventType takeType(ObjectNode json, List<EventType> types) {
    JsonNode word = json.remove("type");
    for (EventType type : types) {
      if (word != null && type.word().equalsIgnoreCase(word.asText().strip())) {
        return type;
      }
    }
    String choice =
        "one of " + types.stream().map(EventType::word).collect(Collectors.joining(", "));
    throw new BadInputException(
        "type: "
            + (word == null
                ? "missing; give " + choice
                : JsonValues.isNot(word, choice).getMessage()));
  }

  /** Builds the record from fields that fit its schema. The record's own checks may refuse them. */
  public static Object bind(EventType type, ObjectNode fields) {
    if (type == EventType.SETUP && fields.get("profile") instanceof ObjectNode profile) {
      fillIn(profile, STANDARD_PROFILE);
      for (String group : List.of("planning", "travel")) {
        fillIn((ObjectNode) profile.get(group), STANDARD_PROFILE.get(group));
      }
    }
    try {
      return JSON.treeToValue(fields, type.recordClass());
    } catch (JsonMappingException e) {
      throw new BadInputException(place(e) + fault(e), e);
    } catch (JsonProcessingException e) {
      throw new BadInputException(e.getOriginalMessage(), e);
    }
  }

  private static void fillIn(ObjectNode given, JsonNode defaults) {
    for (Map.Entry<String, JsonNode> fallback : defaults.properties()) {
      if (!given.has(fallback.getKey())) {
        given.set(fallback.getKey(), fallback.getValue().deepCopy());
      }
    }
  }

  private static String place(JsonMappingException problem) {
    String path =
        problem.getPath().stream()
            .map(
                step ->
                    step.getFieldName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + step.getFieldName())
            .collect(Collectors.joining());
    return path.isEmpty() ? "" : path.substring(1) + ": ";
  }

  private static String fault(JsonMappingException problem) {
    if (problem instanceof InvalidFormatException format) {
      String value = JsonValues.shorten(String.valueOf(format.getValue()));
      return ZoneId.class.equals(format.getTargetType())
          ? "\"" + value + "\" is not a time zone such as Europe/Berlin"
          : value + " is not a value that can be acted on";
    }
    Throwable refusal = problem.getCause();
    return refusal == null || refusal.getMessage() == null
        ? problem.getOriginalMessage()
        : refusal.getMessage();
  }
}
