package io.ramplan.formats.flights;

import static io.ramplan.formats.csv.Column.optional;
import static io.ramplan.formats.csv.Column.required;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.formats.csv.Column;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a flight list, and the headers that they commonly have. */
final class FlightColumns {
  /** The columns that speak only of arrivals, or only of departures. */
  record Side(
      Direction direction,
      Column flight,
      Column airport,
      Column scheduled,
      Column estimated,
      Column actual) {
    Stream<Column> columns() {
      return Stream.of(flight, airport, scheduled, estimated, actual);
    }
  }

  static final Side IN =
      new Side(
          Direction.ARRIVAL,
          optional("arrival_flight arr_flight arr_flt flight_in flt_in in_flight"),
          optional("origin from orig origin_airport departure_airport dep_airport adep"),
          optional("sta sibt scheduled_arrival sched_arr arrival_time arr_time arrival"),
          optional("eta eibt estimated_arrival"),
          optional("ata aibt actual_arrival on_block in_block"));
  static final Side OUT =
      new Side(
          Direction.DEPARTURE,
          optional(
              "departure_flight dep_flight dep_flt flight_out flt_out out_flight outbound_flight"),
          optional("destination to dest destination_airport arrival_airport arr_airport ades"),
          optional("std sobt scheduled_departure sched_dep departure_time dep_time departure"),
          optional("etd eobt estimated_departure"),
          optional("atd aobt actual_departure off_block"));

  static final Column FLIGHT =
      required(
          "flight flight_number flight_no flight_nr flight_num flt flt_no flight_code flight_designator flight_id number",
          IN.flight(),
          OUT.flight());
  static final Column AIRLINE = optional("airline airline_code carrier carrier_code operator");
  static final Column TYPE = optional("type");
  static final Column DIRECTION =
      required(
          "direction arr_dep dep_arr a_d d_a dir arrival_departure arrival_or_departure in_out movement movement_type",
          TYPE,
          IN.airport(),
          OUT.airport(),
          IN.scheduled(),
          OUT.scheduled());
  static final Column ROUTE =
      required(
          "route routes routing other_airport origin_destination orig_dest from_to to_from airport airport_code city",
          IN.airport(),
          OUT.airport());
  static final Column SCHEDULED =
      required(
          "scheduled scheduled_time scheduled_at schedule schedule_time sched sched_time sch sch_time sta_std std_sta sibt_sobt sto planned planned_time time date_time",
          IN.scheduled(),
          OUT.scheduled());
  static final Column ESTIMATED =
      optional(
          "estimated estimated_time estimated_at estimate est est_time eta_etd etd_eta eibt_eobt expected expected_time revised revised_time");
  static final Column TARGET = optional("target target_time tobt");
  static final Column ACTUAL =
      optional("actual actual_time actual_at act ata_atd atd_ata aibt_aobt");
  static final Column LATEST = optional("latest latest_time best_time final_time");
  static final Column STAND =
      optional("stand stand_no parking_position parking_stand parking position pos bay");
  static final Column GATE = optional("gate gate_no gate_number gate_stand stand_gate");
  static final Column STATUS = optional("status flight_status state");
  static final Column AIRCRAFT =
      optional("aircraft aircraft_type ac_type ac acft acft_type equipment eqp equip");
  static final Column TERMINAL = optional("terminal term");
  static final Column CODESHARES = optional("codeshares codeshare codeshare_flights");
  static final Column INBOUND = optional("inbound inbound_flight linked_flight");
  static final Column FEED_ID = optional("feed_id");
  static final Column WEIGHT = optional("task_weight");
  static final Column CONNECTING =
      optional("connecting connecting_passengers connecting_pax transfer_pax");

  static final List<Column> ALL =
      Stream.of(
              Stream.of(FLIGHT, AIRLINE, DIRECTION, TYPE, ROUTE, Column.DATE, SCHEDULED),
              Stream.of(ESTIMATED, TARGET, ACTUAL, LATEST, STAND, GATE, STATUS, AIRCRAFT),
              Stream.of(TERMINAL, CODESHARES, INBOUND, FEED_ID, WEIGHT, CONNECTING),
              IN.columns(),
              OUT.columns())
          .flatMap(some -> some)
          .toList();

  private FlightColumns() {}
}
