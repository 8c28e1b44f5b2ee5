package io.ramplan.formats;

import java.time.DateTimeException;
import java.time.ZoneId;

/** Time zones as people type them: Europe/Berlin, america/new york, UTC, +02:00. */
public final class Zones {
  private Zones() {}

  public static ZoneId parse(String name) {
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name.replace(' ', '_')::equalsIgnoreCase)
              .findAny()
              .orElse(name));
    } catch (DateTimeException e) {
      throw new BadInputException("\"" + name + "\" is not a time zone such as Europe/Berlin", e);
    }
  }
}
