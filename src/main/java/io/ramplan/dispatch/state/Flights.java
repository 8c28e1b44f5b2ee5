package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Leg;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A station's flights, by id and by leg. */
public final class Flights {
  /** The same leg on the next day is twice as far away. */
  private static final Duration SAME_DAY = Duration.ofHours(12);

  private final Entries<Flight> entries;
  private final IdIndex idsBySeries = new IdIndex();
  private final Map<String, String> idsByFeedId = new HashMap<>();
  private final IdIndex idsByInbound = new IdIndex();

  Flights(Entries<Flight> entries) {
    this.entries = entries;
    entries.values().forEach(this::index);
  }

  public @Nullable Flight get(String id) {
    return entries.get(id);
  }

  public Collection<Flight> values() {
    return entries.values();
  }

  public void put(Flight flight) {
    Flight old = entries.get(flight.id());
    entries.put(flight.id(), flight);
    if (old == null
        || !old.leg().equals(flight.leg())
        || !Objects.equals(inbound(old), inbound(flight))) {
      forgetInbound(old);
      index(flight);
    }
  }

  public void remove(Flight flight) {
    forgetInbound(entries.get(flight.id()));
    entries.remove(flight.id());
    idsByFeedId.remove(flight.leg().feedId(), flight.id());
    idsBySeries.remove(flight.leg().series(), flight.id());
  }

  /**
   * The entries for this leg. There are several when it ties together what feeds had told apart.
   *
   * @param time any time of the leg's here, for one that has no scheduled time
   */
  public List<Flight> matching(Leg leg, @Nullable Instant time) {
    String namedId = idsByFeedId.get(leg.feedId());
    Flight named = namedId == null ? null : entries.get(namedId);
    List<Flight> found = new ArrayList<>(named == null ? List.of() : List.of(named));
    List<Flight> series = withIds(idsBySeries.get(leg.series()));
    series.sort(Comparator.comparing(flight -> daysApart(flight.leg(), leg)));
    for (Flight flight : series) {
      if (!flight.id().equals(namedId) && !conflicts(flight, found) && same(flight, leg, time)) {
        found.add(flight);
      }
    }
    return found;
  }

  /** The flights whose inbound leg has this one's airline and number, on any day. */
  public List<Flight> waitingFor(Leg arrival) {
    return withIds(idsByInbound.get(number(arrival)));
  }

  /** An id for a leg that has no entry yet. */
  public String newId(Leg leg) {
    Instant scheduled = leg.scheduled();
    Object date =
        leg.originDate() != null || scheduled == null
            ? leg.originDate()
            : LocalDate.ofInstant(scheduled, ZoneOffset.UTC);
    String plain = Objects.requireNonNullElse(leg.feedId(), leg.series() + "-" + date);
    String id = plain;
    for (int repeat = 2; entries.get(id) != null; repeat++) {
      id = plain + "-" + repeat;
    }
    return id;
  }

  private List<Flight> withIds(List<String> ids) {
    List<Flight> flights = new ArrayList<>(ids.size());
    ids.forEach(id -> flights.add(entries.require(id)));
    return flights;
  }

  private static boolean conflicts(Flight flight, List<Flight> others) {
    for (Flight other : others) {
      if (differ(other.leg(), flight.leg()) || daysApart(other.leg(), flight.leg())) {
        return true;
      }
    }
    return false;
  }

  private static boolean differ(Leg one, Leg other) {
    return bothGivenAndUnequal(one.feedId(), other.feedId())
        || bothGivenAndUnequal(one.originDate(), other.originDate());
  }

  private static boolean daysApart(Leg one, Leg other) {
    return one.scheduled() != null
        && other.scheduled() != null
        && Duration.between(one.scheduled(), other.scheduled()).abs().compareTo(SAME_DAY) >= 0;
  }

  private static boolean bothGivenAndUnequal(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }

  private static boolean same(Flight flight, Leg leg, @Nullable Instant time) {
    Leg known = flight.leg();
    if (differ(known, leg)) {
      return false;
    }
    if (known.originDate() != null && leg.originDate() != null) {
      return true;
    }
    Instant ours = known.scheduled() != null ? known.scheduled() : flight.facts().bestTime();
    Instant theirs = leg.scheduled() != null ? leg.scheduled() : time;
    if (ours != null && theirs != null) {
      return Duration.between(ours, theirs).abs().compareTo(SAME_DAY) < 0;
    }
    // This is a guess, and news is more likely to be of a flight that is still to be served.
    return !flight.served() && (fallsOn(ours, leg) || fallsOn(theirs, known));
  }

  /** A departure leaves on its origin date, in UTC; an arrival is taken to have flown two hours. */
  private static boolean fallsOn(@Nullable Instant time, Leg leg) {
    Duration flown = Duration.ofHours(leg.direction() == Direction.ARRIVAL ? 2 : 0);
    return time != null
        && LocalDate.ofInstant(time.minus(flown), ZoneOffset.UTC).equals(leg.originDate());
  }

  private static @Nullable Leg inbound(Flight flight) {
    return Stamped.valueOf(flight.facts().inbound());
  }

  private static String number(Leg leg) {
    return leg.airline() + " " + leg.number();
  }

  private void forgetInbound(@Nullable Flight flight) {
    Leg inbound = flight == null ? null : inbound(flight);
    if (flight != null && inbound != null) {
      idsByInbound.remove(number(inbound), flight.id());
    }
  }

  private void index(Flight flight) {
    Leg inbound = inbound(flight);
    if (inbound != null) {
      idsByInbound.add(number(inbound), flight.id());
    }
    idsBySeries.add(flight.leg().series(), flight.id());
    if (flight.leg().feedId() != null) {
      idsByFeedId.put(flight.leg().feedId(), flight.id());
    }
  }
}
