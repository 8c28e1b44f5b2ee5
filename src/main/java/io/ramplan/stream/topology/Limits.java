package io.ramplan.stream.topology;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.stream.broker.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.stream.Stream;

/**
 * What one partition takes on. Stations that wait for their set-up have limits of their own, so
 * that a feed with wrong station codes cannot crowd out a real station.
 *
 * @param stations all that a partition holds
 * @param waitingStations those that have no set-up yet, or no first clock event
 * @param waitingBytes what those store between them
 * @param stationBytes what one station stores before it refuses large events
 */
public record Limits(int stations, int waitingStations, long waitingBytes, long stationBytes) {
  public static final Limits STANDARD = new Limits(2_000, 500, 50_000_000, 100_000_000);

  /** How long after its last event a station without a set-up is forgotten. */
  static final Duration WAIT_FOR_A_SET_UP = Duration.ofDays(7);

  /** The number of smaller events that a station keeps is bounded by its tables. */
  private static final int LARGE_EVENT_BYTES = 2_000;

  private static final int RECORD_BYTES = Topic.MAX_RECORD_BYTES - 100_000;

  /** A record that its topic refused would stop every station of the partition. */
  static void requireFit(int bytes, String what) {
    if (bytes > RECORD_BYTES) {
      throw new RefusedEventException(
          "too-large", what + " would take " + bytes + " bytes, and the limit is " + RECORD_BYTES);
    }
  }

  /** Refuses the first event of a station for which there is no room. */
  void admitStation(Event event, int known, Collection<LiveStation> loaded, Instant now) {
    require(known < stations, event, "a partition holds at most %s stations", stations);
    require(
        event instanceof SetupPart || waiting(loaded, now).count() < waitingStations,
        event,
        "at most %s stations of a partition may wait for a set-up",
        waitingStations);
  }

  /** Refuses an event for which there is no room. What would make room is never refused. */
  void admitEvent(
      Event event, int bytes, LiveStation station, Collection<LiveStation> loaded, Instant now) {
    if (event instanceof SetupPart part && part.parts() == 1) {
      return;
    }
    require(
        bytes <= LARGE_EVENT_BYTES || station.store().bytes() < stationBytes,
        event,
        "a station that stores %s bytes takes only small events",
        stationBytes);
    if (station.isWaiting(now) && !(event instanceof SetupPart) && !(event instanceof ClockTick)) {
      require(
          waiting(loaded, now).mapToLong(each -> each.store().bytes()).sum() < waitingBytes,
          event,
          "at most %s bytes of a partition's events may wait for a set-up",
          waitingBytes);
    }
  }

  private static Stream<LiveStation> waiting(Collection<LiveStation> loaded, Instant now) {
    return loaded.stream().filter(station -> station.isWaiting(now));
  }

  private static void require(boolean holds, Event event, String rule, long limit) {
    if (!holds) {
      throw new RefusedEventException(
          "limit",
          "there is no room for station " + event.station() + ": " + rule.formatted(limit));
    }
  }
}
