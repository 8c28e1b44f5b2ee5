package io.ramplan.formats.station;

import io.ramplan.dispatch.event.DefaultHandling;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The skill levels and handling rules of {@code station.yaml}, which writes teams out in full. */
record Handling(
    List<String> levels, Map<String, Map<String, Integer>> formations, List<HandlingRule> rules) {
  private static final HandlingRule STANDARD = DefaultHandling.RULES.get(0);

  static Handling of(Section levelsGiven, Section rulesGiven) {
    List<String> levels =
        levelsGiven.yaml().isEmpty() ? DefaultHandling.LEVELS : levelsGiven.words();
    if (rulesGiven.yaml().isEmpty()) {
      return new Handling(levels, DefaultHandling.FORMATIONS, DefaultHandling.RULES);
    }
    Handling handling = new Handling(levels, new TreeMap<>(), new ArrayList<>());
    Map<String, String> ruleByType = new HashMap<>();
    for (Section rule : rulesGiven.children()) {
      handling.rule(rule, ruleByType).ifPresent(handling.rules::add);
    }
    if (rulesGiven.children().isEmpty()) {
      rulesGiven.fault("expected a rule for each class of aircraft");
    }
    return handling;
  }

  private Optional<HandlingRule> rule(Section rule, Map<String, String> ruleByType) {
    rule.allowing(List.of("aircraftTypes", "window", "margin", "grace", "weight", "teams"));
    String name = rule.yaml().key();
    List<String> types = rule.at("aircraftTypes").words();
    for (String type : types) {
      String other = ruleByType.putIfAbsent(type.toUpperCase(Locale.ROOT), name);
      if (other != null && !other.equals(name)) {
        rule.at("aircraftTypes").fault(type + " is in the rule " + other + " too");
      }
    }
    Optional<Duration> window = rule.at("window").required().duration();
    Duration margin = rule.at("margin").duration().orElse(STANDARD.margin());
    Duration grace = rule.at("grace").duration().orElse(STANDARD.grace());
    double weight = rule.at("weight").number().orElse(1.0);
    Section teams = rule.at("teams").required();
    if (!teams.yaml().text().isEmpty()) {
      teams.fault("expected a list of teams, such as '- {levels: [3, 4], takes: 26m}'");
    }
    List<HandlingMode> modes = teams.children().stream().flatMap(at -> mode(at).stream()).toList();
    if (modes.isEmpty()) {
      return Optional.empty();
    }
    if (window.filter(length -> modes.stream().allMatch(longerThan(length))).isPresent()) {
      rule.findings()
          .mismatch(rule.yaml().place() + ": no team of " + name + " can finish within its window");
    }
    return rule.built(
        () ->
            new HandlingRule(
                name, types, modes, window.orElse(STANDARD.window()), margin, grace, weight));
  }

  private static Predicate<HandlingMode> longerThan(Duration window) {
    return mode -> mode.duration().compareTo(window) > 0;
  }

  private Optional<HandlingMode> mode(Section team) {
    team.allowing(List.of("levels", "takes"));
    List<String> members = new ArrayList<>(team.at("levels").required().words());
    Optional<Duration> takes = team.at("takes").required().duration();
    for (String level : members) {
      if (!levels.contains(level)) {
        team.at("levels").fault(level + " is not among the station's levels " + levels);
      }
    }
    members.retainAll(levels);
    if (members.isEmpty() || takes.isEmpty()) {
      return Optional.empty();
    }
    members.sort(Comparator.comparingInt(levels::indexOf));
    Map<String, Integer> needs = new TreeMap<>();
    members.forEach(level -> needs.merge(level, 1, Integer::sum));
    String formation = String.join("+", members);
    formations.put(formation, needs);
    return team.built(() -> new HandlingMode(formation, takes.get()));
  }
}
