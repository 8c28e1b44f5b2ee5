package io.ramplan.stream.broker;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every topic but the stores' changelogs, with how long it keeps its records. */
public enum Topic {
  /** Events of any kind, for senders who need one order among them. */
  EVENTS(Role.INPUT),
  SETUP(Role.INPUT),
  CLOCK(Role.INPUT),
  FLIGHTS(Role.INPUT),
  GATES(Role.INPUT),
  OBSERVATIONS(Role.INPUT),
  CREW(Role.INPUT),
  PROGRESS(Role.INPUT),
  OVERRIDES(Role.INPUT),
  /** All input again, partitioned by the station in its payload. */
  BY_STATION(Role.INTERNAL),
  PLANS(Role.OUTPUT),
  ASSIGNMENTS(Role.OUTPUT),
  ALERTS(Role.OUTPUT),
  DEAD_LETTERS(Role.OUTPUT);

  private enum Role {
    INPUT,
    INTERNAL,
    OUTPUT
  }

  /**
   * What the topics allow: room for an event of the largest size as stored, or as a dead letter.
   */
  public static final int MAX_RECORD_BYTES = 8_000_000;

  private final Role role;

  Topic(Role role) {
    this.role = role;
  }

  public static List<Topic> inputs() {
    return Arrays.stream(values()).filter(topic -> topic.role == Role.INPUT).toList();
  }

  String suffix() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(retention());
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
