package io.ramplan.formats.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A YAML file's values by dotted key, as they were typed: a password such as 0123 is no number. */
final class YamlFile {
  private static final long MAX_BYTES = 1 << 20;
  private static final Pattern MARK = Pattern.compile("(?m)^ in .*, line (\\d+), column \\d+:$");
  private static final YAMLMapper YAML =
      YAMLMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private YamlFile() {}

  /** A list becomes its items, joined by commas. */
  static Map<String, String> read(Path file) {
    try (Reader text = TextFiles.open(file);
        JsonParser parser = YAML.createParser(text)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new BadInputException(file + ": larger than the limit of 1 MB");
      }
      Map<String, String> values = new LinkedHashMap<>();
      for (JsonToken root = parser.nextToken(); root != null; root = parser.nextToken()) {
        if (root == JsonToken.START_OBJECT) {
          collect(parser, "", values);
        } else if (root != JsonToken.VALUE_NULL && !parser.getText().isEmpty()) {
          throw new BadInputException(file + ": expected lines of the form 'key: value'");
        }
      }
      return values;
    } catch (JsonProcessingException e) {
      throw invalid(file, e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static void collect(JsonParser parser, String key, Map<String, String> values)
      throws IOException {
    if (((YAMLParser) parser).isCurrentAlias()) {
      throw new JsonParseException(parser, "put a value that starts with * in quotes");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String name = parser.currentName();
          parser.nextToken();
          collect(parser, key.isEmpty() ? name : key + "." + name, values);
        }
      }
      case START_ARRAY -> {
        List<String> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          if (!parser.currentToken().isScalarValue()) {
            throw new JsonParseException(parser, key + " may list only plain values");
          }
          items.add(parser.getText());
        }
        values.put(key, String.join(",", items));
      }
      case VALUE_NULL -> {}
      default -> {
        if (!parser.getText().isEmpty() || key.startsWith(Settings.KAFKA_PROPERTY)) {
          values.put(key, parser.getText());
        }
      }
    }
  }

  /** The parser's further lines quote the file, which may hold secrets, so they are dropped. */
  private static BadInputException invalid(Path file, JsonProcessingException problem) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof CharacterCodingException encoding) {
        return TextFiles.unreadable(file, encoding);
      }
    }
    String words = problem.getOriginalMessage();
    JsonLocation at = problem.getLocation();
    // The scanner's last mark is where it stopped, and Jackson's is the last sound token.
    String line =
        MARK.matcher(words)
            .results()
            .map(mark -> mark.group(1))
            .reduce((first, last) -> last)
            .orElse(at == null ? "1" : String.valueOf(at.getLineNr()));
    return new BadInputException(file + ", line " + line + ": not valid YAML: " + cause(words));
  }

  private static String cause(String words) {
    if (words.contains("found character '\\t")) {
      return "indent with spaces, not tabs";
    }
    if (words.contains("found character '")) {
      return "no key or value can start with this sign; remove it, or put the value in quotes";
    }
    String cause = words.lines().findFirst().orElse("");
    return cause.startsWith("mapping values are not allowed")
        ? cause
            + ". Check the indentation, and that a plain space follows each colon here and above"
        : cause;
  }
}
