package io.ramplan.formats.instance;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Parses one JSON file, in any Unicode encoding. */
final class JsonFile {
  private static final long MAX_MEGABYTES = 128;
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private JsonFile() {}

  static Field read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      long megabytes = Files.size(file) >> 20;
      if (megabytes > MAX_MEGABYTES) {
        throw new BadInputException(
            file + ": has " + megabytes + " MB, but the limit is " + MAX_MEGABYTES);
      }
      JsonParser parser = MAPPER.createParser(in);
      JsonNode value = MAPPER.readTree(parser);
      if (parser.nextToken() != null) {
        throw new BadInputException(
            file
                + ": "
                + place(parser.currentTokenLocation())
                + "more follows the first JSON value, but the file must hold just one");
      }
      return Field.root(file.toString(), value == null ? MAPPER.missingNode() : value);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": there is no such file");
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": " + place(e.getLocation()) + cause(e));
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read: " + e);
    }
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
  }

  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    return e instanceof JsonEOFException || message.contains("end-of-input")
        ? "the JSON stops short, so the file is probably truncated"
        : "is not valid JSON: " + message.replaceFirst("(?s)(: enable `|: maybe a |\\n).*", "");
  }
}
