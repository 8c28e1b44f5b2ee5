package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.SetupPart.BinStart;
import io.ramplan.dispatch.event.SetupPart.GivenLeg;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.model.Distribution;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.travel.Apron;
import io.ramplan.travel.Position;
import io.ramplan.travel.Route;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One whole version of a station's set-up, ready for look-ups. Immutable. */
public final class Setup {
  private record LegKey(int bin, String from, String to) {}

  private final long version;
  private final StationProfile profile;
  private final Apron apron;
  private final Map<String, Formation> formations = new LinkedHashMap<>();
  private final Map<String, HandlingRule> rulesByType = new HashMap<>();
  private final NavigableMap<Instant, Integer> givenBins = new TreeMap<>();
  private final Map<LegKey, Distribution> givenLegs = new HashMap<>();
  private final Set<String> givenPlaces = new HashSet<>();

  private Setup(List<SetupPart> parts) {
    version = parts.get(0).version();
    profile = Objects.requireNonNull(parts.get(0).profile());
    profile
        .formations()
        .forEach((id, needs) -> formations.put(id, new Formation(id, headcount(needs))));
    profile
        .handling()
        .forEach(rule -> rule.aircraftTypes().forEach(type -> rulesByType.putIfAbsent(type, rule)));
    Map<String, Position> positions = new HashMap<>();
    Map<String, Map<String, Route>> routes = new HashMap<>();
    for (SetupPart part : parts) {
      part.stands()
          .forEach(
              stand ->
                  positions.put(stand.name(), new Position(stand.x(), stand.y(), stand.area())));
      part.roads()
          .forEach(
              road ->
                  routes
                      .computeIfAbsent(road.from(), from -> new HashMap<>())
                      .put(road.to(), Route.of(road.metres(), road.crossings())));
      for (BinStart start : part.bins()) {
        givenBins.put(start.from(), start.bin());
      }
      for (GivenLeg leg : part.givenLegs()) {
        double[] probabilities = leg.probabilities().stream().mapToDouble(each -> each).toArray();
        givenLegs.put(
            new LegKey(leg.bin(), leg.from(), leg.to()),
            Distribution.of(leg.leastSteps(), probabilities));
        givenPlaces.add(leg.to());
      }
    }
    apron = new Apron(profile.zone(), positions, routes, profile.travel());
  }

  /** The highest version whose parts are all among these. */
  public static @Nullable Setup newestWhole(Collection<SetupPart> parts) {
    NavigableMap<Long, List<SetupPart>> byVersion = new TreeMap<>();
    parts.stream()
        .sorted(Comparator.comparingInt(SetupPart::part))
        .forEach(
            part ->
                byVersion.computeIfAbsent(part.version(), version -> new ArrayList<>()).add(part));
    return byVersion.descendingMap().values().stream()
        .filter(some -> some.size() == some.get(0).parts())
        .findFirst()
        .map(Setup::new)
        .orElse(null);
  }

  public long version() {
    return version;
  }

  public StationProfile profile() {
    return profile;
  }

  public PlanningSettings planning() {
    return profile.planning();
  }

  public String depot() {
    return profile.depot();
  }

  public Apron apron() {
    return apron;
  }

  public boolean knows(String place) {
    return givenPlaces.contains(place) || apron.knows(place);
  }

  public boolean serves(String airline) {
    return profile.airlines().isEmpty() || profile.airlines().contains(airline);
  }

  public List<Formation> formations() {
    return List.copyOf(formations.values());
  }

  public @Nullable Formation formation(String id) {
    return formations.get(id);
  }

  /** The rule that lists this aircraft type, if one does. */
  public @Nullable HandlingRule ruleListing(@Nullable String aircraftType) {
    return aircraftType == null
        ? null
        : rulesByType.get(aircraftType.strip().toUpperCase(Locale.ROOT));
  }

  public HandlingRule ruleFor(@Nullable String aircraftType) {
    return Objects.requireNonNullElse(ruleListing(aircraftType), profile.handling().get(0));
  }

  /** The index of a level, or -1 if the station has none of that name. */
  public int levelIndex(@Nullable String level) {
    return level == null ? -1 : profile.levels().indexOf(level);
  }

  public Headcount headcount(Map<String, Integer> byLevel) {
    return Headcount.of(
        profile.levels().stream().mapToInt(level -> byLevel.getOrDefault(level, 0)).toArray());
  }

  /** The levels that have workers, by name. */
  public Map<String, Integer> byLevel(Headcount workers) {
    Map<String, Integer> named = new LinkedHashMap<>();
    for (int level = 0; level < workers.levels(); level++) {
      if (workers.at(level) > 0) {
        named.put(profile.levels().get(level), workers.at(level));
      }
    }
    return Collections.unmodifiableMap(named);
  }

  public boolean hasGivenTravel() {
    return !givenLegs.isEmpty();
  }

  public int givenBinAt(Instant time) {
    Map.Entry<Instant, Integer> bin = givenBins.floorEntry(time);
    bin = bin == null ? givenBins.firstEntry() : bin;
    return bin == null ? 0 : bin.getValue();
  }

  public @Nullable Distribution givenLeg(int bin, String from, String to) {
    return givenLegs.get(new LegKey(bin, from, to));
  }

  /** A time as the station's people read it. */
  public String clockTime(Instant time) {
    return LocalTime.ofInstant(time, profile.zone()).truncatedTo(ChronoUnit.MINUTES).toString();
  }
}
