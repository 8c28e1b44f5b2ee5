package io.ramplan.formats.csv;

import io.ramplan.dispatch.event.TravelObservation;
import io.ramplan.formats.StandName;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Route;
import io.ramplan.travel.Weather;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads observed trips from the rows of a table. */
public final class ObservationCsv {
  private static final Column ORIGIN = Column.required("origin from from_stand");
  private static final Column DESTINATION = Column.required("destination to to_stand");
  private static final Column DEPARTED =
      Column.required("departed_at departed departure departure_time start start_time");
  private static final Column ARRIVED =
      Column.required("arrived_at arrived arrival arrival_time end end_time");

  /** A bare "distance" could be in any unit, so it takes a mapping. */
  private static final Column METRES =
      Column.required("distance_m distance_metres distance_meters metres meters");

  private static final Column CROSSINGS = Column.optional("crossings apron_crossings");
  private static final Column BEST_CASE = Column.optional("best_case_s best_seconds");
  private static final Column WEATHER = Column.optional("weather");
  private static final Column VEHICLE = Column.optional("vehicle vehicle_kind vehicle_type");

  public static final List<Column> COLUMNS =
      List.of(
          ORIGIN,
          DESTINATION,
          DEPARTED,
          ARRIVED,
          METRES,
          CROSSINGS,
          BEST_CASE,
          WEATHER,
          VEHICLE,
          Column.DATE);

  /** For a station, whose map knows the distances. */
  public static final List<Column> COLUMNS_WITH_A_MAP =
      COLUMNS.stream().map(column -> column.equals(METRES) ? METRES.asOptional() : column).toList();

  private static final Map<Weather, Set<String>> WEATHER_WORDS =
      Map.of(
          Weather.UNKNOWN, Set.of("unknown", "na", "null", ""),
          Weather.SUNNY, Set.of("sunny", "sun", "clear", "fair", "dry"),
          Weather.CLOUDY, Set.of("cloudy", "cloud", "clouds", "partlycloudy", "overcast"),
          Weather.RAINY, Set.of("rainy", "rain", "wet", "drizzle", "showers", "storm"),
          Weather.SNOWY, Set.of("snowy", "snow", "sleet", "ice", "icy"));
  private static final int MOST_WARNINGS = 5;
  private static final int MOST_NAMES = 10_000;
  private static final Duration LONGEST_TRIP = Duration.ofHours(12);

  private final Consumer<String> warnings;
  private final Set<String> strangeWeather = new HashSet<>();

  /** One copy of each name, for files of a million rows. */
  private final Map<String, String> names = new HashMap<>();

  public ObservationCsv(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** The row's trip, not yet screened. A place may be left out, since the distance is given. */
  public Observation read(CsvRow row) {
    return trip(row, place(row, ORIGIN), place(row, DESTINATION), route(row));
  }

  /** The row's trip as an event. It needs its distance, or else both its places. */
  public TravelObservation event(CsvRow row, String station) {
    Observation trip =
        row.has(METRES) ? read(row) : trip(row, stand(row, ORIGIN), stand(row, DESTINATION), null);
    if (trip.seconds() <= 0) {
      throw row.unreadable(ARRIVED, "after the departure");
    }
    return new TravelObservation(station, trip.arrivedAt(), trip);
  }

  private Observation trip(CsvRow row, String origin, String destination, @Nullable Route route) {
    Instant departed = row.time(DEPARTED).toInstant();
    return new Observation(
        origin,
        destination,
        departed,
        row.timeAfter(ARRIVED, departed.minus(LONGEST_TRIP)).toInstant(),
        row.has(VEHICLE) ? shared(row.text(VEHICLE)) : null,
        weather(row),
        route);
  }

  private String place(CsvRow row, Column column) {
    return row.has(column) ? stand(row, column) : "unknown";
  }

  private String stand(CsvRow row, Column column) {
    return shared(StandName.of(row.name(column)));
  }

  private String shared(String name) {
    return names.size() < MOST_NAMES ? names.computeIfAbsent(name, first -> first) : name;
  }

  private static Route route(CsvRow row) {
    try {
      return new Route(
          row.number(METRES, "m"),
          row.has(CROSSINGS) ? row.wholeNumber(CROSSINGS) : 0,
          row.has(BEST_CASE) ? row.number(BEST_CASE, "s") : 0);
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  private Weather weather(CsvRow row) {
    String word = row.word(WEATHER);
    for (Map.Entry<Weather, Set<String>> kind : WEATHER_WORDS.entrySet()) {
      if (kind.getValue().contains(word)) {
        return kind.getKey();
      }
    }
    if (strangeWeather.size() < MOST_WARNINGS && strangeWeather.add(word)) {
      warnings.accept(
          row.place()
              + ": weather "
              + Cells.quoted(row.text(WEATHER))
              + " is not sunny, cloudy, rainy or snowy, so it counts as not reported");
    }
    return Weather.UNKNOWN;
  }
}
