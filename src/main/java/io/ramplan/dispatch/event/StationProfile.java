package io.ramplan.dispatch.event;

import io.ramplan.travel.TravelSettings;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * All of a station's set-up but its map.
 *
 * @param levels skill levels, from low to high
 * @param formations for each formation's id, the workers that it needs of each level
 * @param handling the first rule is also that of aircraft types which no rule lists
 * @param airlines those served; all, if it is empty
 */
public record StationProfile(
    ZoneId zone,
    Clock clock,
    String depot,
    List<String> levels,
    Map<String, Map<String, Integer>> formations,
    List<HandlingRule> handling,
    List<String> airlines,
    PlanningSettings planning,
    TravelSettings travel) {

  /** What moves a station's time. */
  public enum Clock {
    WALL,
    EVENTS
  }

  public StationProfile {
    Check.name(depot, "the depot");
    levels = List.copyOf(levels);
    Check.range(levels.size(), 1, 8, "the number of skill levels");
    Check.that(
        Set.copyOf(levels).size() == levels.size(), "the skill levels " + levels + " repeat one");
    Check.range(formations.size(), 1, 100, "the number of formations");
    formations = checked(formations, levels);
    handling = List.copyOf(handling);
    Check.range(handling.size(), 1, 1_000, "the number of handling rules");
    for (HandlingRule rule : handling) {
      for (HandlingMode mode : rule.modes()) {
        Check.that(
            formations.containsKey(mode.formation()),
            "handling rule " + rule.name() + " names the unknown formation " + mode.formation());
      }
    }
    airlines = airlines.stream().map(code -> code.strip().toUpperCase(Locale.ROOT)).toList();
  }

  /** A station with the levels, formations and rules of {@link DefaultHandling}. */
  public static StationProfile standard(
      ZoneId zone, Clock clock, String depot, PlanningSettings planning) {
    return new StationProfile(
        zone,
        clock,
        depot,
        DefaultHandling.LEVELS,
        DefaultHandling.FORMATIONS,
        DefaultHandling.RULES,
        List.of(),
        planning,
        TravelSettings.DEFAULT);
  }

  private static Map<String, Map<String, Integer>> checked(
      Map<String, Map<String, Integer>> formations, List<String> levels) {
    Map<String, Map<String, Integer>> sorted = new TreeMap<>();
    formations.forEach(
        (id, needs) -> {
          needs.forEach(
              (level, count) -> {
                Check.that(
                    levels.contains(level),
                    "formation " + id + " needs level " + level + ", which is not among " + levels);
                Check.range(count, 0, 100, "the workers of level " + level + " in formation " + id);
              });
          Check.that(
              needs.values().stream().anyMatch(count -> count > 0),
              "formation " + id + " has no workers");
          sorted.put(id, Collections.unmodifiableMap(new TreeMap<>(needs)));
        });
    return Collections.unmodifiableMap(sorted);
  }
}
