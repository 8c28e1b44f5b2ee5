package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.Leg;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares each row with those near it in its list: to find one aircraft under several numbers, a
 * number that is used twice, and a departure's inbound leg. It hands all rows on, in their order.
 */
final class Movements {
  /** More than a station holds, and few enough for a small heap. */
  private static final int ROWS_HELD = 25_000;

  /** Of the rows with one number or one slot, so that a row costs little in any list. */
  private static final int MOST_COMPARED = 64;

  /** Within this, a station takes two times of a flight to be of one leg. */
  static final Duration SAME_DAY = Duration.ofHours(12);

  private record Slot(Direction direction, String airport, Instant scheduled) {}

  private record Service(FlightNumber number, Direction direction, long day) {}

  /** A row, and the numbers that it names: its own first, then its codeshares. */
  private record Row(
      ListedFlight flight, List<FlightNumber> numbers, @Nullable FlightNumber inbound) {
    Slot slot() {
      return new Slot(flight.leg().direction(), flight.leg().otherAirport(), flight.scheduled());
    }

    Service service() {
      return new Service(numbers.get(0), flight.leg().direction(), day(flight.scheduled()));
    }
  }

  private final Consumer<ListedFlight> next;
  private final Consumer<String> warnings;
  private final Deque<Row> held = new ArrayDeque<>();
  private final Deque<Row> passed = new ArrayDeque<>();
  private final Map<Slot, List<Row>> bySlot = new HashMap<>();
  private final Map<Service, List<Row>> byService = new HashMap<>();

  Movements(Consumer<ListedFlight> next, Consumer<String> warnings) {
    this.next = next;
    this.warnings = warnings;
  }

  void add(ListedFlight flight, List<FlightNumber> codeshares, @Nullable FlightNumber inbound) {
    List<FlightNumber> numbers = new ArrayList<>(List.of(FlightNumber.of(flight.leg())));
    numbers.addAll(codeshares);
    Row row = new Row(revised(flight), numbers, inbound);
    index(bySlot, row.slot(), row);
    index(byService, row.service(), row);
    held.add(row);
    if (held.size() > ROWS_HELD) {
      pass(held.remove());
    }
  }

  void finish() {
    while (!held.isEmpty()) {
      pass(held.remove());
    }
  }

  /** A later row about one leg overrules an earlier one. */
  private ListedFlight revised(ListedFlight flight) {
    Leg leg = flight.leg();
    List<ListedFlight> earlier = near(FlightNumber.of(leg), leg.direction(), flight.scheduled());
    earlier.removeIf(
        other ->
            apart(other, flight).compareTo(SAME_DAY) >= 0
                || !Objects.equals(other.leg().feedId(), leg.feedId()));
    ListedFlight same =
        earlier.stream()
            .filter(other -> other.leg().otherAirport().equals(leg.otherAirport()))
            .max(Comparator.comparingInt(ListedFlight::revision))
            .orElse(null);
    if (same != null) {
      warn(flight, "was listed before, and counts once, as this row has it");
      return flight.revised(
          flight.place(), same.revision() + (same.facts().equals(flight.facts()) ? 0 : 1));
    }
    earlier.stream()
        .filter(other -> isLive(other) && isLive(flight))
        .findFirst()
        .ifPresent(
            other ->
                warn(
                    flight,
                    "is listed with both %s and %s. That makes two tasks, though it may be one aircraft that diverted"
                        .formatted(other.leg().otherAirport(), leg.otherAirport())));
    return flight;
  }

  private void pass(Row row) {
    Row operating =
        bySlot.getOrDefault(row.slot(), List.of()).stream()
            .filter(other -> sameAircraft(other, row))
            .reduce((best, other) -> other.numbers().size() > best.numbers().size() ? other : best)
            .orElse(row);
    if (operating.numbers().get(0).equals(row.numbers().get(0))) {
      next.accept(linked(row));
    } else {
      warn(
          row.flight(),
          "is the same aircraft as " + operating.flight().leg().label() + ", and counts once");
      next.accept(linked(operating).revised(row.flight().place(), operating.flight().revision()));
    }
    passed.add(row);
    if (passed.size() > ROWS_HELD) {
      Row old = passed.remove();
      forget(bySlot, old.slot(), old);
      forget(byService, old.service(), old);
    }
  }

  /** In one slot, they share a number, or they are on one stand at one time. */
  private static boolean sameAircraft(Row one, Row other) {
    String stand = one.flight().facts().stand();
    return !Collections.disjoint(one.numbers(), other.numbers())
        || (stand != null
            && stand.equals(other.flight().facts().stand())
            && one.flight().bestTime().equals(other.flight().bestTime())
            && one.flight().status() == other.flight().status());
  }

  /** The inbound leg is the last arrival with that number before the departure. */
  private ListedFlight linked(Row row) {
    ListedFlight flight = row.flight();
    if (row.inbound() == null) {
      return flight;
    }
    return near(row.inbound(), Direction.ARRIVAL, flight.scheduled()).stream()
        .filter(arrival -> arrival.scheduled().isBefore(flight.scheduled()))
        .max(Comparator.comparing(ListedFlight::scheduled))
        .map(arrival -> flight.after(arrival.leg()))
        .orElseGet(
            () -> {
              warn(
                  flight,
                  "names an inbound flight that is not listed before its time, and does not wait for it");
              return flight;
            });
  }

  private List<ListedFlight> near(FlightNumber number, Direction direction, Instant time) {
    List<ListedFlight> found = new ArrayList<>();
    for (long day = day(time) - 1; day <= day(time) + 1; day++) {
      byService
          .getOrDefault(new Service(number, direction, day), List.of())
          .forEach(row -> found.add(row.flight()));
    }
    return found;
  }

  private static <K> void index(Map<K, List<Row>> rows, K key, Row row) {
    List<Row> some = rows.computeIfAbsent(key, first -> new ArrayList<>(1));
    if (some.size() == MOST_COMPARED) {
      // The first stays, as it may be the one that the others are codeshares of.
      some.remove(1);
    }
    some.add(row);
  }

  private static <K> void forget(Map<K, List<Row>> rows, K key, Row row) {
    rows.computeIfPresent(key, (same, some) -> some.remove(row) && some.isEmpty() ? null : some);
  }

  private static long day(Instant time) {
    return Math.floorDiv(time.getEpochSecond(), 86_400);
  }

  private static Duration apart(ListedFlight one, ListedFlight other) {
    return Duration.between(one.scheduled(), other.scheduled()).abs();
  }

  private static boolean isLive(ListedFlight flight) {
    return flight.status() == FlightStatus.OPERATING;
  }

  private void warn(ListedFlight flight, String what) {
    warnings.accept(flight.place() + ": " + flight.leg().label() + " " + what);
  }
}
