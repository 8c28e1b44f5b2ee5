package io.ramplan.formats.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settings by dotted key, gathered from a YAML file and from flags. The last one given wins. */
public final class Settings {
  private static final String KAFKA_PROPERTY = "kafka.properties.";
  private static final long MAX_FILE_BYTES = 1 << 20;

  private record Given(String text, String place) {}

  private final Map<String, Given> given = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();

  public Settings read(Path file) {
    try (Reader text = TextFiles.open(file)) {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new BadInputException(file + ": larger than the limit of 1 MB");
      }
      JsonNode root =
          YAMLMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .build()
              .readTree(text);
      if (!root.isObject() && !root.isNull() && !root.isMissingNode()) {
        throw new BadInputException(file + ": expected lines of the form 'key: value'");
      }
      collect(file, "", root);
      return this;
    } catch (JsonProcessingException e) {
      // The parser's further lines quote the file, which may hold secrets.
      String cause = e.getOriginalMessage().lines().findFirst().orElse("");
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          file + (at == null ? "" : ", line " + at.getLineNr()) + ": not valid YAML: " + cause, e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** Sets a key from a flag, unless the flag was left out. */
  public Settings set(String key, @Nullable Object value, String flag) {
    if (value != null) {
      given.put(key, new Given(value.toString(), flag));
    }
    return this;
  }

  /** Checks every setting, and fills in the defaults. */
  public ServiceConfig config() {
    int cores = Runtime.getRuntime().availableProcessors();
    ServiceConfig config =
        new ServiceConfig(
            kafka(),
            new ServiceConfig.Http(
                value("http.host", "127.0.0.1", Function.identity()),
                value("http.port", "8080", whole(0, 65_535))),
            new ServiceConfig.Threads(
                value("threads.streams", "1", whole(1, 256)),
                value(
                    "threads.solvers",
                    String.valueOf(Math.min(256, Math.max(2, cores))),
                    whole(1, 256))),
            value("dataDir", "ramplan-data", Path::of));
    given.forEach(
        (key, setting) -> {
          if (!known.contains(key) && !key.startsWith(KAFKA_PROPERTY)) {
            throw new BadInputException(
                setting.place() + ": not a setting. The settings are " + String.join(", ", known));
          }
        });
    return config;
  }

  private ServiceConfig.Kafka kafka() {
    Map<String, String> properties = new LinkedHashMap<>();
    given.forEach(
        (key, setting) -> {
          if (key.startsWith(KAFKA_PROPERTY)) {
            properties.put(key.substring(KAFKA_PROPERTY.length()), setting.text());
          }
        });
    String address = "[^\\s,]+:\\d{1,5}";
    String brokers =
        optional("kafka.brokers", like(address + "(, ?" + address + ")*", "host:port"));
    return new ServiceConfig.Kafka(
        brokers,
        value("kafka.embeddedPort", "9092", whole(0, 65_535)),
        value("kafka.name", "ramplan", like("[A-Za-z0-9-]{1,100}", "letters, digits and hyphens")),
        value("kafka.partitions", brokers == null ? "1" : "12", whole(1, 10_000)),
        optional("kafka.replicas", whole(1, 100)),
        Map.copyOf(properties));
  }

  private void collect(Path file, String key, JsonNode node) {
    if (node.isObject()) {
      for (Map.Entry<String, JsonNode> entry : node.properties()) {
        collect(
            file, key.isEmpty() ? entry.getKey() : key + "." + entry.getKey(), entry.getValue());
      }
    } else if (node.isArray()) {
      set(
          key,
          String.join(",", node.valueStream().map(JsonNode::asText).toList()),
          file + ": " + key);
    } else if (node.isValueNode() && !node.isNull()) {
      set(key, node.asText(), file + ": " + key);
    }
  }

  private <T> T value(String key, String fallback, Function<String, T> parse) {
    T value = optional(key, parse);
    return value != null ? value : parse.apply(fallback);
  }

  private <T> @Nullable T optional(String key, Function<String, T> parse) {
    known.add(key);
    Given setting = given.get(key);
    try {
      return setting == null ? null : parse.apply(setting.text().strip());
    } catch (BadInputException | IllegalArgumentException e) {
      throw new BadInputException(
          (setting == null ? key : setting.place()) + ": " + e.getMessage(), e);
    }
  }

  private static Function<String, Integer> whole(int least, int most) {
    return text -> {
      int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
      if (number < least || number > most) {
        throw new BadInputException(
            "'" + text + "' is not a whole number from " + least + " to " + most);
      }
      return number;
    };
  }

  private static Function<String, String> like(String pattern, String shape) {
    return text -> {
      if (!text.matches(pattern)) {
        throw new BadInputException("'" + text + "' must be " + shape);
      }
      return text;
    };
  }
}
