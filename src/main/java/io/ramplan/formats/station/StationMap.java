package io.ramplan.formats.station;

import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.SetupPart.Road;
import io.ramplan.dispatch.event.SetupPart.Stand;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.StandName;
import io.ramplan.formats.csv.Column;
import io.ramplan.formats.csv.CsvRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers a station's places from rows of stands, rows of distances, or both. */
public final class StationMap {
  private static final Column NAME =
      Column.required("stand stand_name stand_id name place gate parking_position position id");
  private static final Column LATITUDE = Column.optional("latitude lat");
  private static final Column LONGITUDE = Column.optional("longitude lon lng long");
  private static final Column X = Column.required("x x_m east easting", LONGITUDE);
  private static final Column Y = Column.required("y y_m north northing", LATITUDE);
  private static final Column AREA = Column.optional("area apron pier");
  private static final Column FROM = Column.required("from origin from_stand");
  private static final Column TO = Column.required("to destination to_stand");
  private static final Column METRES =
      Column.required("distance_m distance_metres distance_meters metres meters");
  private static final Column CROSSINGS = Column.optional("crossings apron_crossings");

  public static final List<Column> STAND_COLUMNS = List.of(NAME, X, Y, LATITUDE, LONGITUDE, AREA);
  public static final List<Column> DISTANCE_COLUMNS = List.of(FROM, TO, METRES, CROSSINGS);

  private static final int MOST_STANDS = 5_000;
  private static final int MOST_ROADS = 250_000;
  private static final int ROADS_PER_PART = 2_000;
  private static final double METRES_PER_DEGREE = 111_195;
  private static final double WIDEST_METRES = 50_000;

  /** For each place, the row that first names it. */
  private final Map<String, String> places = new LinkedHashMap<>();

  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Stand> stands = new LinkedHashMap<>();
  private final Map<List<String>, Road> roads = new LinkedHashMap<>();
  private @Nullable Degrees origin;

  private record Degrees(double north, double east) {}

  /** A stand with empty coordinates is reached by the distances. */
  public void addStand(CsvRow row) {
    String name = place(row, NAME);
    boolean inMetres = row.has(X) || row.has(Y);
    if (!inMetres && !row.has(LATITUDE) && !row.has(LONGITUDE)) {
      return;
    }
    if (!stands.isEmpty() && inMetres != (origin == null)) {
      throw row.refusal("some stands have x and y, and some latitude and longitude; use one kind");
    }
    try {
      String area = row.has(AREA) ? row.name(AREA) : "";
      Stand stand =
          inMetres
              ? new Stand(name, row.number(X, "m"), row.number(Y, "m"), area)
              : projected(name, row, area);
      Stand first = stands.values().stream().findFirst().orElse(stand);
      if (Math.hypot(stand.x() - first.x(), stand.y() - first.y()) > WIDEST_METRES) {
        throw row.refusal("stand " + name + " is over 50 km from " + first.name());
      }
      if (!stands.computeIfAbsent(name, same -> stand).equals(stand)) {
        throw row.refusal("stand " + name + " is listed before, in another position");
      }
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  public void addDistance(CsvRow row) {
    String from = place(row, FROM);
    String to = place(row, TO);
    if (roads.size() == MOST_ROADS) {
      throw new BadInputException(row.place() + ": the limit is " + MOST_ROADS + " distances");
    }
    try {
      int crossings = row.has(CROSSINGS) ? row.wholeNumber(CROSSINGS) : 0;
      Road road = new Road(from, to, row.number(METRES, "m"), crossings);
      if (!from.equals(to)
          && !roads.computeIfAbsent(List.of(from, to), same -> road).equals(road)) {
        throw row.refusal("the way from " + from + " to " + to + " is listed before, otherwise");
      }
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  public Set<String> places() {
    return Collections.unmodifiableSet(places.keySet());
  }

  /** The place with this name, in any letter case. */
  public Optional<String> find(String name) {
    return Optional.ofNullable(spellings.get(name.toLowerCase(Locale.ROOT)));
  }

  /** The set-up. Each place that cannot be reached from the depot is told to {@code cutOff}. */
  public List<SetupPart> setup(
      String station, Instant at, StationProfile profile, Consumer<String> cutOff) {
    ShortestWays ways = new ShortestWays(List.copyOf(places.keySet()), stands, roads.values());
    places.forEach(
        (name, place) -> {
          if (places.containsKey(profile.depot()) && !ways.joins(profile.depot(), name)) {
            cutOff.accept(place + ": no coordinates or distances lead from the depot to " + name);
          }
        });
    List<Road> all = new ArrayList<>(roads.values());
    all.addAll(ways.missingRoads());
    // By the real clock, so that it replaces the set-up before it even when a past day is played.
    long version = System.currentTimeMillis();
    int count = 1 + (all.size() + ROADS_PER_PART - 1) / ROADS_PER_PART;
    List<SetupPart> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      int start = Math.max(0, part - 1) * ROADS_PER_PART;
      parts.add(
          new SetupPart(
              station,
              at,
              version,
              part,
              count,
              part == 0 ? profile : null,
              part == 0 ? List.copyOf(stands.values()) : List.of(),
              all.subList(start, Math.min(all.size(), part * ROADS_PER_PART)),
              List.of(),
              List.of()));
    }
    return parts;
  }

  private String place(CsvRow row, Column column) {
    String typed = StandName.of(row.name(column));
    String name = spellings.computeIfAbsent(typed.toLowerCase(Locale.ROOT), first -> typed);
    places.putIfAbsent(name, row.place());
    if (places.size() > MOST_STANDS) {
      throw new BadInputException(row.place() + ": the limit is " + MOST_STANDS + " stands");
    }
    return name;
  }

  /** An airport is small enough to be flat. Its first stand is the origin. */
  private Stand projected(String name, CsvRow row, String area) {
    Degrees at = new Degrees(degrees(row, LATITUDE, 90), degrees(row, LONGITUDE, 180));
    origin = origin == null ? at : origin;
    double east = Math.IEEEremainder(at.east() - origin.east(), 360);
    return new Stand(
        name,
        Math.rint(METRES_PER_DEGREE * east * Math.cos(Math.toRadians(origin.north()))) + 0.0,
        Math.rint(METRES_PER_DEGREE * (at.north() - origin.north())) + 0.0,
        area);
  }

  private static double degrees(CsvRow row, Column column, int most) {
    double value = row.number(column, "");
    if (Math.abs(value) > most) {
      throw row.unreadable(column, "from -" + most + " to " + most + " degrees");
    }
    return value;
  }
}
