package io.ramplan.formats.config;

import io.ramplan.formats.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of settings as environment variables: {@code dataDir} is {@code RAMPLAN_DATA_DIR}. */
final class Environment {
  private static final String PREFIX = "RAMPLAN_";
  private static final String KAFKA_PROPERTY = variable(Settings.KAFKA_PROPERTY);
  private static final Pattern IN_A_SECTION =
      Pattern.compile(PREFIX + "(KAFKA|REGISTRY|OUTPUT|HTTP|THREADS)_.*");

  /** Kubernetes sets such variables for every service whose name starts with "ramplan". */
  private static final Pattern SERVICE_LINK =
      Pattern.compile("[^=]*_SERVICE_(HOST|PORT).*|[^=]*_PORT_\\d+_.*|[^=]*_PORT=(tcp|udp)://.*");

  private Environment() {}

  /** The key that a variable sets, if any. One that only looks like a setting is refused. */
  static Optional<String> key(String name, String value) {
    if (name.startsWith(KAFKA_PROPERTY)) {
      String property = name.substring(KAFKA_PROPERTY.length()).toLowerCase(Locale.ROOT);
      return Optional.of(Settings.KAFKA_PROPERTY + property.replace('_', '.'));
    }
    if (!name.startsWith(PREFIX) || SERVICE_LINK.matcher(name + "=" + value).matches()) {
      return Optional.empty();
    }
    List<String> variables = Settings.KEYS.stream().map(Environment::variable).toList();
    if (variables.contains(name)) {
      return Optional.of(Settings.KEYS.get(variables.indexOf(name)))
          .filter(key -> !value.isEmpty());
    }
    if (IN_A_SECTION.matcher(name).matches() || Spelling.nearest(name, variables).isPresent()) {
      throw Settings.unknown(name, name, variables);
    }
    return Optional.empty();
  }

  private static String variable(String key) {
    return PREFIX + key.replaceAll("([A-Z])", "_$1").replace('.', '_').toUpperCase(Locale.ROOT);
  }
}
