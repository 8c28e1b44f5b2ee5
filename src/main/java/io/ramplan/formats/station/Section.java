package io.ramplan.formats.station;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Durations;
import io.ramplan.formats.Spelling;
import io.ramplan.formats.events.JsonValues;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a YAML value. A fault is noted and reads as nothing, so that all faults are found. */
record Section(Yaml yaml, Findings findings) {
  /** Notes the keys that are not among these, or are given twice. */
  Section allowing(List<String> keys) {
    if (!yaml.text().isEmpty()) {
      fault("expected lines of the form 'key: value'");
    }
    Set<String> seen = new HashSet<>();
    for (Section child : children()) {
      String key = child.yaml.key();
      if (keys.stream().noneMatch(known -> bare(known).equals(bare(key)))) {
        child.fault(
            "not a key here; "
                + Spelling.nearest(key, keys)
                    .map(near -> "did you mean " + near + "?")
                    .orElse("the keys are " + String.join(", ", keys)));
      } else if (!seen.add(bare(key))) {
        child.fault("given twice");
      }
    }
    return this;
  }

  /** The value of a key, which is empty if the key is absent. */
  Section at(String key) {
    String path = yaml.path().isEmpty() ? key : yaml.path() + "." + key;
    return children().stream()
        .filter(child -> bare(child.yaml.key()).equals(bare(key)))
        .findFirst()
        .orElse(new Section(new Yaml(yaml.place(), key, path, "", List.of()), findings));
  }

  Section required() {
    if (yaml.isEmpty()) {
      fault("missing");
    }
    return this;
  }

  List<Section> children() {
    return yaml.children().stream().map(child -> new Section(child, findings)).toList();
  }

  /** A list's items, or the words of one value. */
  List<String> words() {
    return yaml.children().isEmpty()
        ? Stream.of(yaml.text().split("[\\s,;]+", -1)).filter(word -> !word.isEmpty()).toList()
        : children().stream().flatMap(item -> item.text().stream()).toList();
  }

  Optional<String> text() {
    return parsed(text -> text);
  }

  <T> Optional<T> parsed(Function<String, T> parser) {
    if (!yaml.children().isEmpty()) {
      fault("expected a single value");
    }
    return yaml.text().isEmpty() ? Optional.empty() : built(() -> parser.apply(yaml.text()));
  }

  Optional<Duration> duration() {
    return parsed(
        text -> Durations.parse(text.toLowerCase(Locale.ROOT).replaceFirst("min(s|utes?)$", "m")));
  }

  Optional<Double> number() {
    return parsed(
        text -> {
          // 1,000 has two meanings, but 0,9 has one.
          if (!text.matches("[+-]?(\\d*\\.?\\d+([eE][+-]?\\d{1,2})?|\\d+,\\d{1,2})")) {
            throw isNot(text, "a number such as 12.5");
          }
          return Double.parseDouble(text.replace(',', '.'));
        });
  }

  Optional<Boolean> truth() {
    return parsed(
        text -> {
          if (!text.matches("(?i)true|yes|on|false|no|off")) {
            throw isNot(text, "true or false");
          }
          return text.matches("(?i)true|yes|on");
        });
  }

  <E extends Enum<E>> Optional<E> choice(Class<E> kind) {
    List<E> choices = List.of(kind.getEnumConstants());
    String listed =
        choices.stream().map(each -> bare(each.name())).collect(Collectors.joining(", "));
    return parsed(
        text ->
            choices.stream()
                .filter(each -> each.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> isNot(text, "one of " + listed)));
  }

  /** A value whose own checks may refuse it. */
  <T> Optional<T> built(Supplier<T> constructor) {
    try {
      return Optional.of(constructor.get());
    } catch (IllegalArgumentException | BadInputException e) {
      fault(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  void fault(String cause) {
    String name = yaml.path().isEmpty() ? "" : JsonValues.shorten(yaml.path()) + ": ";
    findings.refuse(yaml.place() + ": " + name + cause);
  }

  static IllegalArgumentException isNot(String text, String expected) {
    return new IllegalArgumentException("\"" + JsonValues.shorten(text) + "\" is not " + expected);
  }

  private static String bare(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
