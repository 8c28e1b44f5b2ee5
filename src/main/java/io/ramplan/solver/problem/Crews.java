package io.ramplan.solver.problem;

import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Team;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Lists an instance's crews and their skill compositions. */
final class Crews {
  private static final int MAX_PROFILES = 20_000;

  final List<Crew> crews = new ArrayList<>();
  final List<Profile> profiles = new ArrayList<>();
  private final int[] mostWorkers;

  Crews(Instance instance) {
    mostWorkers = new int[instance.workforce().levels()];
    for (Headcount workers : instance.workforce().changes().values()) {
      for (int level = 0; level < mostWorkers.length; level++) {
        mostWorkers[level] = Math.max(mostWorkers[level], workers.at(level));
      }
    }
    Set<String> told = new HashSet<>();
    instance.teams().forEach(team -> told.addAll(team.toldTasks()));
    Set<Headcount> seen = new HashSet<>();
    for (Formation formation : instance.formations()) {
      if (Headcount.of(mostWorkers).canForm(formation.workers()) && seen.add(formation.workers())) {
        add(new Crew(crews.size(), instance, told, formation, null, -1), compositions(formation));
      }
    }
    int item = instance.tasks().size();
    for (Team team : instance.teams()) {
      Crew crew = new Crew(crews.size(), instance, told, team.formation(), team, item++);
      add(crew, List.of(team.workers()));
    }
  }

  private void add(Crew crew, List<Headcount> compositions) {
    crews.add(crew);
    for (Headcount workers : compositions) {
      Profile profile = new Profile(profiles.size(), crew, workers);
      profiles.add(profile);
      crew.profiles.add(profile);
    }
  }

  private List<Headcount> compositions(Formation formation) {
    List<Headcount> found = new ArrayList<>(List.of(formation.workers()));
    fill(formation, new int[mostWorkers.length], mostWorkers.length - 1, 0, found);
    found.sort(
        Comparator.comparingInt(
            each -> IntStream.range(0, each.levels()).map(each::atLeast).sum()));
    return found;
  }

  private void fill(Formation formation, int[] counts, int level, int above, List<Headcount> out) {
    Headcount need = formation.workers();
    if (level < 0) {
      Headcount workers = Headcount.of(counts);
      if (!workers.equals(need)) {
        out.add(workers);
      }
      if (profiles.size() + out.size() > MAX_PROFILES) {
        throw new IllegalArgumentException(
            "with formation %s, teams can be composed in more ways than the limit of %d"
                .formatted(formation.id(), MAX_PROFILES));
      }
      return;
    }
    int most = Math.min(mostWorkers[level], need.total() - above);
    for (int count = Math.max(0, need.atLeast(level) - above); count <= most; count++) {
      counts[level] = count;
      fill(formation, counts, level - 1, above + count, out);
    }
  }
}
