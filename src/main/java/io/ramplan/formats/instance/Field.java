package io.ramplan.formats.instance;

import com.fasterxml.jackson.databind.JsonNode;
import io.ramplan.formats.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows where it stands, so that every complaint can name the place. */
final class Field {
  private static final int SHOWN_CHARACTERS = 40;

  private final JsonNode value;
  private final @Nullable Field parent;
  private final String name;

  private Field(JsonNode value, @Nullable Field parent, String name) {
    this.value = value;
    this.parent = parent;
    this.name = name;
  }

  static Field root(String file, JsonNode value) {
    return new Field(value, null, file);
  }

  boolean has(String key) {
    return value.hasNonNull(key);
  }

  Field get(String key) {
    expect(value.isObject(), "an object");
    Field child = new Field(value.path(key), this, key);
    if (!has(key)) {
      throw child.fault("is missing");
    }
    return child;
  }

  Map<String, Field> members() {
    expect(value.isObject(), "an object");
    Map<String, Field> members = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> each : value.properties()) {
      members.put(each.getKey(), new Field(each.getValue(), this, each.getKey()));
    }
    return members;
  }

  List<Field> items() {
    expect(value.isArray(), "a list");
    List<Field> items = new ArrayList<>();
    for (JsonNode item : value) {
      items.add(new Field(item, this, String.valueOf(items.size())));
    }
    return items;
  }

  /** Ids are strings in some places of a file and whole numbers in others. */
  String id() {
    expect(value.isTextual() || value.canConvertToExactIntegral(), "a name or a whole number");
    return value.isTextual() ? value.asText() : String.valueOf(value.longValue());
  }

  int integer() {
    expect(value.canConvertToExactIntegral() && value.canConvertToInt(), "a whole number");
    return value.intValue();
  }

  double number() {
    expect(value.isNumber(), "a number");
    return value.doubleValue();
  }

  int keyAsInteger() {
    try {
      return Integer.parseInt(name);
    } catch (NumberFormatException e) {
      throw fault("the key is not a whole number of steps");
    }
  }

  /** Builds a model value, and blames this place if the model refuses it. */
  <T> T build(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  BadInputException fault(String cause) {
    return new BadInputException(place() + ": " + cause);
  }

  private String place() {
    if (parent == null) {
      return name;
    }
    return parent.parent == null ? parent.name + ": " + name : parent.place() + "[" + name + "]";
  }

  private void expect(boolean holds, String kind) {
    if (!holds) {
      String text = value.toString();
      String shown =
          text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
      throw fault("must be " + kind + ", but is " + (text.isEmpty() ? "empty" : shown));
    }
  }
}
