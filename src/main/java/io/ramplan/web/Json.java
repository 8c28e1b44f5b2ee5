package io.ramplan.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.ramplan.formats.events.EventJson;
import java.io.UncheckedIOException;

/** The page's JSON, in which times are milliseconds since 1970. */
final class Json {
  private static final ObjectMapper MAPPER =
      EventJson.mapper()
          .enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
          .disable(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS);

  private Json() {}

  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Action action(String body) {
    try {
      Action action = MAPPER.readValue(body, Action.class);
      if (action != null && action.kind() != null && action.subject() != null) {
        return action;
      }
      throw new Refusal(400, "An action needs a kind and a subject.");
    } catch (JsonProcessingException e) {
      throw new Refusal(400, "This is not an action: " + e.getOriginalMessage());
    }
  }
}
