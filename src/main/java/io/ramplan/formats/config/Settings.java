package io.ramplan.formats.config;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.Spelling;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settings by dotted key, from a YAML file, the environment and flags. The last one given wins. */
public final class Settings {
  static final String KAFKA_PROPERTY = "kafka.properties.";
  static final List<String> KEYS =
      List.of(
          "kafka.brokers",
          "kafka.embeddedPort",
          "kafka.name",
          "kafka.partitions",
          "kafka.replicas",
          "registry.url",
          "registry.username",
          "registry.password",
          "output.encoding",
          "http.host",
          "http.port",
          "http.token",
          "threads.streams",
          "threads.solvers",
          "dataDir");

  private record Given(String text, String place) {}

  private final Map<String, Given> given = new LinkedHashMap<>();

  public Settings read(Path file) {
    YamlFile.read(file).forEach((key, value) -> set(key, value, file + ": " + key));
    return this;
  }

  public Settings read(Map<String, String> environment) {
    environment.forEach(
        (name, value) -> Environment.key(name, value).ifPresent(key -> set(key, value, name)));
    return this;
  }

  /** Sets a key, unless the value was left out. An error will name the place, such as a flag. */
  public Settings set(String key, @Nullable Object value, String place) {
    if (value != null) {
      if (!KEYS.contains(key) && !key.startsWith(KAFKA_PROPERTY)) {
        throw unknown(place, key, KEYS);
      }
      given.put(key, new Given(value.toString(), place));
    }
    return this;
  }

  /** Checks every setting, and fills in the defaults. */
  public ServiceConfig config() {
    int solvers = Math.min(256, Math.max(2, Runtime.getRuntime().availableProcessors()));
    return new ServiceConfig(
        kafka(),
        new ServiceConfig.Http(
            value("http.host", "127.0.0.1", Function.identity()),
            value("http.port", "8080", whole(0, 65_535)),
            optional("http.token", Settings::token)),
        new ServiceConfig.Threads(
            value("threads.streams", "1", whole(1, 256)),
            value("threads.solvers", String.valueOf(solvers), whole(1, 256))),
        value("dataDir", "ramplan-data", Path::of));
  }

  static BadInputException unknown(String place, String key, List<String> keys) {
    String advice =
        Spelling.nearest(key, keys)
            .or(() -> keys.stream().filter(known -> known.endsWith("." + key)).findFirst())
            .map(meant -> "Did you mean " + meant + "?")
            .orElse(
                "The settings are %s and those under kafka.properties"
                    .formatted(String.join(", ", keys)));
    return new BadInputException(place + ": not a setting. " + advice);
  }

  private ServiceConfig.Kafka kafka() {
    Map<String, String> properties = new LinkedHashMap<>();
    given.forEach(
        (key, setting) -> {
          if (key.startsWith(KAFKA_PROPERTY)) {
            properties.put(key.substring(KAFKA_PROPERTY.length()), setting.text());
          }
        });
    if (properties.containsKey("bootstrap.servers")) {
      throw new BadInputException(
          KAFKA_PROPERTY + "bootstrap.servers: name the brokers in kafka.brokers instead");
    }
    String address = "[^\\s,]+:\\d{1,5}";
    String brokers =
        optional("kafka.brokers", like(address + "(, ?" + address + ")*", "host:port"));
    ServiceConfig.Registry registry = registry();
    return new ServiceConfig.Kafka(
        brokers,
        value("kafka.embeddedPort", "9092", whole(0, 65_535)),
        value("kafka.name", "ramplan", like("[A-Za-z0-9-]{1,100}", "letters, digits and hyphens")),
        value("kafka.partitions", brokers == null ? "1" : "12", whole(1, 10_000)),
        optional("kafka.replicas", whole(1, 100)),
        Map.copyOf(properties),
        registry,
        value("output.encoding", "avro", text -> encoding(text, registry != null)));
  }

  private ServiceConfig.@Nullable Registry registry() {
    URI url = optional("registry.url", Settings::url);
    String username = optional("registry.username", Function.identity());
    String password = optional("registry.password", Function.identity());
    if ((username == null) != (password == null)) {
      throw new BadInputException("registry.username and registry.password: give both, or neither");
    }
    return url == null
        ? null
        : new ServiceConfig.Registry(url, username == null ? null : username + ":" + password);
  }

  /** Its errors do not show the text, which may hold a password. */
  private static URI url(String text) {
    if (text.contains("@")) {
      throw new BadInputException("give credentials in registry.username and registry.password");
    }
    if (!text.matches("https?://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
      throw new BadInputException("must be one address, such as https://registry:8081");
    }
    return URI.create(text.replaceFirst("/+$", ""));
  }

  /** Its error does not show the text. */
  private static String token(String text) {
    if (!text.matches("\\p{Graph}{16,200}")) {
      throw new BadInputException(
          "must be 16 to 200 ASCII letters, digits and signs, with no space");
    }
    return text;
  }

  private static ServiceConfig.Encoding encoding(String text, boolean hasRegistry) {
    String word = like("(?i)avro|registry|json", "avro, registry or json").apply(text);
    ServiceConfig.Encoding encoding = ServiceConfig.Encoding.valueOf(word.toUpperCase(Locale.ROOT));
    if (encoding == ServiceConfig.Encoding.REGISTRY && !hasRegistry) {
      throw new BadInputException("'" + text + "' needs registry.url");
    }
    return encoding;
  }

  private <T> T value(String key, String fallback, Function<String, T> parse) {
    T value = optional(key, parse);
    return value != null ? value : parse.apply(fallback);
  }

  private <T> @Nullable T optional(String key, Function<String, T> parse) {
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
