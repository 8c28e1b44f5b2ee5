package io.ramplan.formats.aidx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An XML element. Names are local: feeds differ in their prefixes, and some omit the namespace. */
record Element(String name, Map<String, String> attributes, String text, List<Element> children) {
  /** The elements at this path below this one, in order. */
  List<Element> all(String... path) {
    Stream<Element> found = Stream.of(this);
    for (String step : path) {
      found = found.flatMap(parent -> parent.children.stream()).filter(at -> at.name.equals(step));
    }
    return found.toList();
  }

  /** The first text at this path that is not empty. */
  Optional<String> textAt(String... path) {
    return all(path).stream().map(Element::text).filter(text -> !text.isEmpty()).findFirst();
  }

  /** Empty if it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  boolean has(String key, String value) {
    return attribute(key).equalsIgnoreCase(value);
  }

  /** Whether the sender takes the value back. */
  boolean isNil() {
    return has("nil", "true") || has("nil", "1");
  }
}
