package io.ramplan.formats.flights;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.formats.StandName;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvRow;
import io.ramplan.formats.events.JsonValues;
import io.ramplan.formats.flights.FlightColumns.Side;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one leg of a row.
 *
 * @param statuses null if the list has no column for them
 */
record LegCells(CsvRow row, Side side, @Nullable StatusWords statuses, Consumer<String> warnings) {
  /** A time of day that is earlier than this on the schedule is on the next day. */
  private static final Duration MOST_EARLY = Duration.ofHours(6);

  /** Reads the leg. The departure of a turnaround has the row's arrival as its {@code inbound}. */
  ListedFlight read(String otherEnd, @Nullable Leg inbound) {
    FlightNumber number = number();
    Column scheduledColumn = either(side.scheduled(), FlightColumns.SCHEDULED);
    Instant landed = inbound == null ? null : inbound.scheduled();
    OffsetDateTime scheduled =
        landed == null ? row.time(scheduledColumn) : row.timeAfter(scheduledColumn, landed);
    try {
      Leg leg =
          new Leg(
              number.airline(),
              number.number(),
              number.suffix(),
              side.direction(),
              otherEnd,
              null,
              scheduled.toInstant(),
              inbound == null ? name(FlightColumns.FEED_ID) : null);
      String terminal = name(FlightColumns.TERMINAL);
      return new ListedFlight(
          row.place(),
          facts(leg, scheduled.toInstant(), inbound),
          terminal == null ? "" : terminal.toUpperCase(Locale.ROOT),
          scheduled.getOffset(),
          0);
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  private FlightUpdate facts(Leg leg, Instant scheduled, @Nullable Leg inbound) {
    boolean isFinal = StatusWords.isFinal(row.text(FlightColumns.STATUS));
    Column estimated = either(side.estimated(), FlightColumns.ESTIMATED);
    Column actual = either(side.actual(), FlightColumns.ACTUAL);
    String stand = name(either(FlightColumns.STAND, FlightColumns.GATE));
    return new FlightUpdate(
        "",
        scheduled,
        leg,
        time(isFinal ? estimated : either(FlightColumns.LATEST, estimated), leg, scheduled),
        side.equals(FlightColumns.IN) && row.has(FlightColumns.OUT.flight())
            ? null
            : time(FlightColumns.TARGET, leg, scheduled),
        time(isFinal ? either(actual, FlightColumns.LATEST) : actual, leg, scheduled),
        aircraftType(),
        status(leg),
        stand == null ? null : StandName.of(stand),
        inbound,
        row.has(FlightColumns.WEIGHT) ? row.number(FlightColumns.WEIGHT, "") : null,
        row.has(FlightColumns.CONNECTING) ? row.wholeNumber(FlightColumns.CONNECTING) : null,
        null,
        null,
        List.of());
  }

  private FlightNumber number() {
    Column column = either(side.flight(), FlightColumns.FLIGHT);
    FlightNumber number = FlightNumber.parse(row.text(column));
    if (number == null && row.has(FlightColumns.AIRLINE)) {
      String airline = row.name(FlightColumns.AIRLINE);
      if (FlightNumber.parse(airline + " 1") == null) {
        throw row.unreadable(FlightColumns.AIRLINE, "an airline's code, such as AC");
      }
      number =
          FlightNumber.parse(
              airline + " " + row.name(column).replaceFirst("^(\\d)[,. ](\\d{3})$", "$1$2"));
    }
    if (number == null) {
      throw row.unreadable(column, "an airline's code and a number, as in AC744");
    }
    return number;
  }

  private @Nullable Instant time(Column column, Leg leg, Instant scheduled) {
    if (!row.has(column)) {
      return null;
    }
    return WrongDay.mended(
        row.timeAfter(column, scheduled.minus(MOST_EARLY)).toInstant(),
        scheduled,
        fault -> warnings.accept(row.place() + ": " + leg.label() + " " + fault));
  }

  /** A column headed "type" holds the aircraft, unless it holds the direction. */
  private @Nullable String aircraftType() {
    boolean typeIsFree = FlightRow.sideNamed(row.word(FlightColumns.TYPE)) == null;
    String type =
        name(
            typeIsFree
                ? either(FlightColumns.AIRCRAFT, FlightColumns.TYPE)
                : FlightColumns.AIRCRAFT);
    return type == null ? null : type.toUpperCase(Locale.ROOT);
  }

  private @Nullable FlightStatus status(Leg leg) {
    if (statuses == null) {
      return null;
    }
    String word = row.text(FlightColumns.STATUS);
    FlightStatus status = statuses.meaning(word).orElse(null);
    if (status == null && row.has(FlightColumns.STATUS)) {
      warnings.accept(
          "%s: the status \"%s\" is not known, so %s stands"
              .formatted(row.place(), JsonValues.shorten(word), leg.label()));
    }
    return status == null ? FlightStatus.OPERATING : status;
  }

  private Column either(Column better, Column other) {
    return row.has(better) ? better : other;
  }

  private @Nullable String name(Column column) {
    return row.has(column) ? row.name(column) : null;
  }
}
