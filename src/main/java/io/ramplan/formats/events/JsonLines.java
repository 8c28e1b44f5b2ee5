package io.ramplan.formats.events;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Streams the objects of a JSON Lines file. Objects that were spread over several lines, or
 * gathered in one list, read the same.
 */
public final class JsonLines {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS)
          .build();

  static {
    JSON.getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(32).maxStringLength(1 << 20).build());
  }

  /** One object, and where it starts, as in "day.jsonl, line 7". */
  public record Line(String place, ObjectNode json) {}

  private JsonLines() {}

  /** Returns how many objects there were. Text that is not JSON ends it with an error. */
  public static long read(Path file, Consumer<Line> each) {
    return read(file, each, share -> {});
  }

  /** Likewise, and tells what share of the file has been read. */
  public static long read(Path file, Consumer<Line> each, DoubleConsumer progress) {
    long objects = 0;
    try (Reader text = TextFiles.open(file);
        JsonParser parser = JSON.createParser(text)) {
      double size = (double) Files.size(file);
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String place = file + ", line " + parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
          each.accept(new Line(place, object(parser, place)));
          objects++;
          progress.accept((double) parser.currentLocation().getCharOffset() / size);
        } else if (token.isScalarValue()) {
          JsonNode value = JSON.readTree(parser);
          throw new BadInputException(
              place + ": " + JsonValues.isNot(value, "a JSON object").getMessage());
        }
      }
      return objects;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw notJson(file + (at == null ? "" : ", line " + at.getLineNr()), e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** The one object that a record holds. The record must start with a brace. */
  public static ObjectNode object(byte[] record) {
    try (JsonParser parser = JSON.createParser(record)) {
      ObjectNode json = JSON.readTree(parser);
      if (parser.nextToken() != null) {
        throw new BadInputException("more follows the JSON object; send one event a record");
      }
      return json;
    } catch (JsonProcessingException e) {
      throw notJson("the record", e);
    } catch (IOException e) {
      throw new BadInputException("the record: not valid JSON: " + e.getMessage(), e);
    }
  }

  /** An unclosed object is found only on a later line, so the error names where it starts. */
  private static ObjectNode object(JsonParser parser, String place) throws IOException {
    int start = parser.currentTokenLocation().getLineNr();
    try {
      return JSON.readTree(parser);
    } catch (JsonProcessingException e) {
      int end = parser.currentLocation().getLineNr();
      throw notJson(end == start ? place : place + " to " + end, e);
    }
  }

  private static BadInputException notJson(String place, JsonProcessingException problem) {
    String cause =
        problem
            .getOriginalMessage()
            .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at|: enable `).*", "");
    return new BadInputException(place + ": not valid JSON: " + cause, problem);
  }
}
