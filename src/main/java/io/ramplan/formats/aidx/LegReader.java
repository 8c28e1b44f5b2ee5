package io.ramplan.formats.aidx;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.FlightUpdate.Clearable;
import io.ramplan.formats.StandName;
import io.ramplan.formats.events.EventSink;
import io.ramplan.formats.events.JsonValues;
import io.ramplan.formats.flights.Airport;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.formats.flights.WrongDay;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one {@code FlightLeg} into an update for the end of it that the station handles. */
record LegReader(
    @Nullable String station,
    StatusWords statuses,
    Instant sent,
    String place,
    Element flightLeg,
    EventSink sink) {
  void read() {
    try {
      LegIdentifier id =
          LegIdentifier.of(
              flightLeg.all("LegIdentifier").stream()
                  .findFirst()
                  .orElseThrow(
                      () -> new IllegalArgumentException("FlightLeg has no LegIdentifier")));
      String here = here(id);
      List<FlightUpdate> updates = new ArrayList<>();
      if (here.equals(id.from())) {
        updates.add(update(id, Direction.DEPARTURE, here));
      }
      if (here.equals(id.to()) || isDivertedTo(here, id)) {
        updates.add(update(id, Direction.ARRIVAL, here));
      }
      if (updates.isEmpty()) {
        warn(id, "does not call at " + here + ", and is left out");
      }
      updates.forEach(update -> sink.accept(place, update));
    } catch (IllegalArgumentException e) {
      sink.refuse(place + ": " + e.getMessage());
    }
  }

  /** The airport with which the station's code starts, or else the one that the leg tells of. */
  private String here(LegIdentifier id) {
    String code = station == null ? "" : Airport.of(station);
    if (Airport.isCode(code) || code.equals(id.from()) || code.equals(id.to())) {
      return code;
    }
    return onlyEnd(LegData::isNamed)
        .or(() -> onlyEnd(LegData::hasBlockTimes))
        .map(end -> end == Direction.ARRIVAL ? id.to() : id.from())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    id.words()
                        + " does not show which end is here; name a station whose code starts with that airport's"));
  }

  private Optional<Direction> onlyEnd(Predicate<LegData> shown) {
    List<Direction> ends =
        Stream.of(Direction.values())
            .filter(end -> shown.test(new LegData(flightLeg, end)))
            .toList();
    return ends.size() == 1 ? Optional.of(ends.get(0)) : Optional.empty();
  }

  /** The identifier keeps the first destination for ever, so only the history shows this. */
  private boolean isDivertedTo(String here, LegIdentifier id) {
    List<String> bound = new LegData(flightLeg, Direction.ARRIVAL).destinations();
    return !bound.isEmpty()
        && bound.get(bound.size() - 1).equals(here)
        && (!here.equals(id.to()) || bound.stream().anyMatch(other -> !other.equals(here)));
  }

  private FlightUpdate update(LegIdentifier id, Direction end, String here) {
    LegData data = new LegData(flightLeg, end);
    Instant scheduled =
        data.blockTime("SCT").filter(time -> !time.isNil()).map(LegReader::instant).orElse(null);
    FlightUpdate.Builder update =
        FlightUpdate.of(Objects.requireNonNullElse(station, here), sent, id.leg(end, scheduled));
    List<Clearable> cleared = new ArrayList<>();
    for (Clearable field : List.of(Clearable.ESTIMATED, Clearable.TARGET, Clearable.ACTUAL)) {
      Consumer<Instant> setter =
          switch (field) {
            case ESTIMATED -> update::estimated;
            case TARGET -> update::target;
            default -> update::actual;
          };
      // EST, TAR and ACT are the types' codes.
      given(data.blockTime(field.name().substring(0, 3)), field, cleared)
          .map(time -> onItsDay(instant(time), scheduled, id))
          .ifPresent(setter);
    }
    if (data.hasOnlyRunwayTimes()) {
      warn(id, "has a runway time but no block time, so its time stays as it was");
    }
    given(data.stand(), Clearable.STAND, cleared)
        .ifPresent(stand -> update.stand(StandName.of(stand.text())));
    data.aircraftType().ifPresent(update::aircraftType);
    boolean comesHere = end == Direction.ARRIVAL && isDivertedTo(here, id);
    status(data, id)
        .map(
            status ->
                comesHere && status == FlightStatus.DIVERTED ? FlightStatus.OPERATING : status)
        .ifPresent(update::status);
    if (end == Direction.DEPARTURE) {
      given(inbound(data, here), Clearable.INBOUND, cleared)
          .ifPresent(inbound -> link(update, inbound, id));
    }
    return update.cleared(cleared.toArray(Clearable[]::new)).build();
  }

  /** The element unless it is nil, which clears its field. */
  private static Optional<Element> given(
      Optional<Element> element, Clearable field, List<Clearable> cleared) {
    element.filter(Element::isNil).ifPresent(nil -> cleared.add(field));
    return element.filter(found -> !found.isNil());
  }

  private Instant onItsDay(Instant time, @Nullable Instant scheduled, LegIdentifier id) {
    return scheduled == null ? time : WrongDay.mended(time, scheduled, fault -> warn(id, fault));
  }

  /** Of several codes, a cancellation or a diversion holds unless a reinstatement follows it. */
  private Optional<FlightStatus> status(LegData data, LegIdentifier id) {
    FlightStatus status = null;
    for (Element code : data.statuses()) {
      Optional<FlightStatus> meaning =
          code.isNil() ? Optional.of(FlightStatus.OPERATING) : statuses.meaning(code.text());
      if (meaning.isEmpty() && !code.text().isEmpty()) {
        warn(id, "stands, as its status \"" + JsonValues.shorten(code.text()) + "\" is not known");
      } else if (meaning.isPresent()
          && (status == null || status == FlightStatus.OPERATING || code.text().equals("SQ"))) {
        status = meaning.get();
      }
    }
    return Optional.ofNullable(status);
  }

  private static Optional<Element> inbound(LegData data, String here) {
    return data.earlierLegs().stream()
        .filter(
            leg -> leg.isNil() || here.equalsIgnoreCase(leg.textAt("ArrivalAirport").orElse("")))
        .findFirst();
  }

  private void link(FlightUpdate.Builder update, Element inbound, LegIdentifier id) {
    try {
      update.inbound(LegIdentifier.of(inbound).leg(Direction.ARRIVAL, null));
    } catch (IllegalArgumentException e) {
      warn(id, "is not tied to its inbound leg: " + e.getMessage());
    }
  }

  private static Instant instant(Element time) {
    return XmlTimes.instant(time.text(), time.name());
  }

  private void warn(LegIdentifier id, String what) {
    sink.warn(place + ": " + id.words() + " " + what);
  }
}
