package io.ramplan.formats.station;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the planning or the travel settings, which have the keys that they have in a set-up. */
final class SettingGroup {
  private static final ObjectMapper JSON = EventJson.mapper();

  private SettingGroup() {}

  static <T> T read(Section group, T defaults, Class<T> type) {
    ObjectNode standard = JSON.valueToTree(defaults);
    List<String> keys = standard.properties().stream().map(Map.Entry::getKey).toList();
    group.allowing(keys);
    ObjectNode given = standard.deepCopy();
    for (String key : keys) {
      value(group.at(key), standard.get(key)).ifPresent(value -> given.set(key, value));
    }
    // Some checks span keys, so a fault is laid at the key without which it goes away.
    for (String fault = fault(given, type); !fault.isEmpty(); fault = fault(given, type)) {
      String found = fault;
      List<String> culprits = new ArrayList<>(keys);
      culprits.removeIf(
          key -> found.equals(fault(given.deepCopy().set(key, standard.get(key)), type)));
      (culprits.isEmpty() ? group : group.at(culprits.get(0))).fault(fault);
      (culprits.isEmpty() ? keys : culprits).forEach(key -> given.set(key, standard.get(key)));
    }
    return JSON.convertValue(given, type);
  }

  /** A value of the same kind as the default. */
  private static Optional<JsonNode> value(Section given, JsonNode like) {
    if (like.isContainerNode()) {
      return Optional.of(like.isArray() ? seasons(given) : ratios(given));
    }
    Optional<?> value;
    if (like.isBoolean()) {
      value = given.truth();
    } else {
      value = like.isNumber() ? given.number() : given.duration();
    }
    return value.map(JSON::valueToTree);
  }

  private static JsonNode ratios(Section given) {
    ObjectNode ratios = JSON.createObjectNode();
    for (Section ratio : entries(given)) {
      ratio.required().number().ifPresent(value -> ratios.put(ratio.yaml().key(), value));
    }
    return ratios;
  }

  private static JsonNode seasons(Section given) {
    ArrayNode seasons = JSON.createArrayNode();
    for (Section season : entries(given)) {
      season.allowing(List.of("first", "last"));
      Optional<String> first = date(season.at("first"));
      Optional<String> last = date(season.at("last"));
      if (first.isPresent() && last.isPresent()) {
        seasons.addObject().put("first", first.get()).put("last", last.get());
      }
    }
    return seasons;
  }

  private static List<Section> entries(Section given) {
    if (!given.yaml().text().isEmpty()) {
      given.fault("expected several values, each on a line of its own");
    }
    return given.children();
  }

  private static Optional<String> date(Section given) {
    return given.required().parsed(text -> JsonValues.date(TextNode.valueOf(text)).toString());
  }

  /** Empty if there is none. */
  private static String fault(JsonNode settings, Class<?> type) {
    try {
      JSON.treeToValue(settings, type);
      return "";
    } catch (JsonProcessingException e) {
      return e.getCause() == null
          ? e.getOriginalMessage()
          : Objects.requireNonNullElse(e.getCause().getMessage(), e.getOriginalMessage());
    }
  }
}
