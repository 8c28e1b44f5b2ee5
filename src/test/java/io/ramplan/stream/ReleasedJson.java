package io.ramplan.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

public final class ReleasedJson {
  private ReleasedJson() {}

  /** A later version may write more fields, but none otherwise. */
  public static void assertKept(JsonNode released, JsonNode now) {
    if (released.isObject()) {
      released
          .properties()
          .forEach(field -> assertKept(field.getValue(), now.path(field.getKey())));
    } else if (released.isArray()) {
      assertThat(now.size()).isEqualTo(released.size());
      for (int index = 0; index < released.size(); index++) {
        assertKept(released.get(index), now.get(index));
      }
    } else {
      assertThat(now).isEqualTo(released);
    }
  }
}
