package io.ramplan.formats.station;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.FlightUpdate.Clearable;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.formats.flights.ListedFlight;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a live station must hear when its folder is edited. It is only what differs, so that an edit
 * does not undo what a dispatcher or a feed has said since.
 */
public record FolderChanges(StationFolder before, StationFolder after, Instant now) {
  public List<Event> events() {
    List<Event> events = new ArrayList<>();
    if (!content(before).equals(content(after))) {
      events.addAll(after.setup());
    }
    addRoster(events);
    addFlights(events);
    Set<Event> known = new HashSet<>(before.observations());
    after.observations().stream().filter(trip -> !known.contains(trip)).forEach(events::add);
    return events;
  }

  private static List<Object> content(StationFolder folder) {
    return folder.setup().stream()
        .<Object>map(part -> Arrays.asList(part.profile(), part.stands(), part.roads()))
        .toList();
  }

  private void addRoster(List<Event> events) {
    Map<String, CrewUpdate> left = new LinkedHashMap<>();
    before.roster().forEach(worker -> left.put(worker.worker(), worker));
    for (CrewUpdate worker : after.roster()) {
      CrewUpdate old = left.remove(worker.worker());
      if (old == null || !duties(old).equals(duties(worker))) {
        events.add(worker);
      }
    }
    for (String gone : left.keySet()) {
      events.add(new CrewUpdate(after.station(), now, gone, null, List.of(), List.of(), null));
    }
  }

  private static List<?> duties(CrewUpdate worker) {
    return Arrays.asList(worker.level(), worker.shifts(), worker.breaks());
  }

  private void addFlights(List<Event> events) {
    Map<Object, ListedFlight> left = new LinkedHashMap<>();
    before.flights().forEach(flight -> left.put(flight.leg(), flight));
    List<Event> news = new ArrayList<>();
    for (ListedFlight flight : after.flights()) {
      ListedFlight old = left.remove(flight.leg());
      if (old == null || !old.facts().equals(flight.facts())) {
        news.add(difference(old, flight));
      }
    }
    // A row whose scheduled time was edited is cancelled here, and at once reinstated by its news.
    for (ListedFlight gone : left.values()) {
      if (gone.bestTime().isAfter(now.minus(Demands.GIVE_UP_AFTER))) {
        events.add(
            FlightUpdate.of(after.station(), now.minusMillis(1), gone.leg())
                .status(FlightStatus.CANCELLED)
                .build());
      }
    }
    events.addAll(news);
  }

  private FlightUpdate difference(@Nullable ListedFlight old, ListedFlight flight) {
    FlightUpdate next = flight.update(after.station(), now);
    Edit edit =
        new Edit(old == null ? null : old.update(after.station(), now), next, new ArrayList<>());
    return new FlightUpdate(
        next.station(),
        next.at(),
        next.leg(),
        edit.of(FlightUpdate::estimated, Clearable.ESTIMATED),
        edit.of(FlightUpdate::target, Clearable.TARGET),
        edit.of(FlightUpdate::actual, Clearable.ACTUAL),
        edit.of(FlightUpdate::aircraftType, null),
        old != null && old.status() == flight.status() ? null : flight.status(),
        edit.of(FlightUpdate::stand, Clearable.STAND),
        edit.of(FlightUpdate::inbound, Clearable.INBOUND),
        edit.of(FlightUpdate::weight, Clearable.WEIGHT),
        edit.of(FlightUpdate::connectingPassengers, null),
        null,
        null,
        edit.cleared());
  }

  private record Edit(@Nullable FlightUpdate old, FlightUpdate next, List<Clearable> cleared) {
    /** The field's new value, or null if it has not changed. An emptied cell clears it. */
    <T> @Nullable T of(Function<FlightUpdate, @Nullable T> field, @Nullable Clearable name) {
      T value = field.apply(next);
      if (Objects.equals(old == null ? null : field.apply(old), value)) {
        return null;
      }
      if (value == null && name != null) {
        cleared.add(name);
      }
      return value;
    }
  }
}
