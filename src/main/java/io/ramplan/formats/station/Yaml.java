package io.ramplan.formats.station;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A value in a YAML file, as it was typed: the aircraft type 7E7 is no number.
 *
 * @param key its own, which is empty for a list's item
 * @param path the keys that lead to it, joined by points
 * @param text empty unless it is a single value
 */
record Yaml(String place, String key, String path, String text, List<Yaml> children) {
  private static final long LARGEST = 1 << 20;
  private static final YAMLFactory PARSERS =
      YAMLFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(16).build())
          .build();

  static Yaml read(Path file) {
    StringWriter whole = new StringWriter();
    try (Reader text = TextFiles.open(file)) {
      if (Files.size(file) > LARGEST) {
        throw new BadInputException(file + ": larger than the limit of 1 MB");
      }
      text.transferTo(whole);
      try (YAMLParser parser = PARSERS.createParser(tidy(whole.toString()))) {
        List<Yaml> keys = new ArrayList<>();
        while (parser.nextToken() != null) {
          keys.addAll(value(parser, file, line(parser), "", "").children());
        }
        return new Yaml(file.toString(), "", "", "", keys);
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          "%s%s: not valid YAML: %s"
              .formatted(file, at == null ? "" : ", line " + at.getLineNr(), cause(e)),
          e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** Undoes what word processors and web pages put in. */
  private static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\x{FEFF}\\x{200B}\\x{AD}\\x1A]|(?m)^```.*", "")
        .replaceAll("\\p{Zs}", " ")
        .replaceAll("(?m)[ \\t]+$", "")
        .replaceAll("(?<=\\S)\\t", " ")
        .replaceAll("[“”„]", "\"");
  }

  private static String cause(JsonProcessingException problem) {
    List<String> lines =
        problem.getOriginalMessage().lines().filter(line -> !line.startsWith(" ")).toList();
    return String.join(", ", lines).strip();
  }

  private static Yaml value(YAMLParser parser, Path file, int line, String key, String path)
      throws IOException {
    if (parser.isCurrentAlias()) {
      throw new JsonParseException(parser, "put a value that starts with * in quotes");
    }
    JsonToken start = parser.currentToken();
    List<Yaml> children = new ArrayList<>();
    while (start.isStructStart() && !parser.nextToken().isStructEnd()) {
      int childLine = line(parser);
      String child = "";
      if (start == JsonToken.START_OBJECT) {
        child = parser.currentName().strip();
        parser.nextToken();
      }
      String joint = path.isEmpty() || child.isEmpty() ? "" : ".";
      children.add(value(parser, file, childLine, child, path + joint + child));
    }
    boolean hasText = start.isScalarValue() && start != JsonToken.VALUE_NULL;
    return new Yaml(
        file + ", line " + line, key, path, hasText ? parser.getText().strip() : "", children);
  }

  private static int line(YAMLParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  boolean isEmpty() {
    return text.isEmpty() && children.isEmpty();
  }
}
