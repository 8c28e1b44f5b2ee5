package io.ramplan.stream.broker;

import io.ramplan.formats.events.EventType;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every topic but the stores' changelogs, with how long it keeps its records. */
public enum Topic {
  /** Events of any kind, for senders who need one order among them. */
  EVENTS(Role.INPUT, null),
  SETUP(Role.INPUT, EventType.SETUP),
  CLOCK(Role.INPUT, EventType.CLOCK),
  FLIGHTS(Role.INPUT, EventType.FLIGHT),
  /** Also takes AIDX messages, whose key may name their station. */
  AIDX(Role.INPUT, EventType.FLIGHT),
  GATES(Role.INPUT, EventType.GATE),
  OBSERVATIONS(Role.INPUT, EventType.OBSERVATION),
  CREW(Role.INPUT, EventType.CREW),
  PROGRESS(Role.INPUT, EventType.PROGRESS),
  OVERRIDES(Role.INPUT, EventType.OVERRIDE),
  /** Input whose schema the registry has yet to supply. */
  AWAITING_SCHEMA(Role.INTERNAL, null),
  /** All input again, partitioned by the station in its payload. */
  BY_STATION(Role.INTERNAL, null),
  PLANS(Role.OUTPUT, EventType.PLAN),
  ASSIGNMENTS(Role.OUTPUT, EventType.ASSIGNMENT),
  ALERTS(Role.OUTPUT, EventType.ALERT),
  DEAD_LETTERS(Role.OUTPUT, EventType.DEAD_LETTER);

  private enum Role {
    INPUT,
    INTERNAL,
    OUTPUT
  }

  /**
   * What the topics allow: room for an event of the largest size as stored, or as a dead letter.
   */
  public static final int MAX_RECORD_BYTES = 8_000_000;

  private static final Map<String, Topic> BY_SUFFIX =
      Arrays.stream(values()).collect(Collectors.toMap(Topic::suffix, topic -> topic));

  private final Role role;
  private final @Nullable EventType type;

  Topic(Role role, @Nullable EventType type) {
    this.role = role;
    this.type = type;
  }

  public static List<Topic> inputs() {
    return Arrays.stream(values()).filter(topic -> topic.role == Role.INPUT).toList();
  }

  public static List<Topic> outputs() {
    return Arrays.stream(values()).filter(topic -> topic.role == Role.OUTPUT).toList();
  }

  public static @Nullable Topic named(String name) {
    return BY_SUFFIX.get(name.substring(name.indexOf('.') + 1));
  }

  /** The kind of message that the topic of this name is meant for, if only one. */
  public static @Nullable EventType typeOf(String name) {
    Topic topic = named(name);
    return topic == null ? null : topic.type;
  }

  public @Nullable EventType type() {
    return type;
  }

  String suffix() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Compaction would drop events that share a key, and deletion a quiet station's only plan. */
  boolean toleratesCleanup(String policy) {
    return switch (this) {
      case PLANS -> policy.equals("compact");
      case ASSIGNMENTS, ALERTS -> policy.contains("compact");
      default -> !policy.contains("compact");
    };
  }

  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(retention());
    settings.putIfAbsent("cleanup.policy", "delete");
    if (role != Role.INPUT) {
      settings.put("max.message.bytes", String.valueOf(MAX_RECORD_BYTES));
    }
    return settings;
  }

  private Map<String, String> retention() {
    return switch (this) {
      case PLANS -> Map.of("cleanup.policy", "compact", "segment.ms", millis(Duration.ofHours(1)));
      // The lag lets a consumer that was down for a day still see every revision.
      case ASSIGNMENTS, ALERTS ->
          Map.of(
              "cleanup.policy", "compact,delete",
              "min.compaction.lag.ms", millis(Duration.ofDays(1)),
              "retention.ms", millis(Duration.ofDays(7)));
      case DEAD_LETTERS -> Map.of("retention.ms", millis(Duration.ofDays(30)));
      default -> Map.of("retention.ms", millis(Duration.ofDays(7)));
    };
  }

  private static String millis(Duration duration) {
    return String.valueOf(duration.toMillis());
  }
}
