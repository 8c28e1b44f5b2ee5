package io.ramplan.solver;

import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.Distribution;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Prices;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.TravelTimes;
import io.ramplan.model.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded instances small enough for brute force, and awkward on purpose. */
final class TinyInstances {
  private static final List<Headcount> NEEDS =
      List.of(
          Headcount.of(1, 0, 0),
          Headcount.of(2, 0, 0),
          Headcount.of(0, 1, 0),
          Headcount.of(1, 1, 0),
          Headcount.of(0, 0, 1),
          Headcount.of(1, 0, 1),
          Headcount.of(2, 1, 0));
  private static final int START = 100;

  private final Random random;
  private final List<Formation> formations = new ArrayList<>();

  TinyInstances(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    List<Headcount> needs = new ArrayList<>(NEEDS);
    Collections.shuffle(needs, random);
    needs.subList(0, 3).forEach(need -> formations.add(new Formation("f" + need, need)));
  }

  /** From the depot, with hard windows and a constant workforce. */
  Instance published() {
    List<Task> tasks = new ArrayList<>();
    int spread = 4 + random.nextInt(12);
    for (int count = 4 + random.nextInt(3); tasks.size() < count; ) {
      tasks.add(task(tasks.size(), spread));
    }
    return Instance.builder("depot", travel(), Workforce.constant(workers()))
        .horizonStart(START)
        .serviceLevel(pick(0.9, 0.9, 0.6, 0.3, 1))
        .workforceQuantile(pick(0, 0.3, 0.5, 0.9, 1))
        .formations(formations)
        .tasks(tasks)
        .build();
  }

  /** Overlapping tasks and one skilled worker, who tempts the aggregated master to swap teams. */
  Instance scarceSkills() {

    Formation basic = new Formation("basic", Headcount.of(1, 0, 0));
    Formation skilled = new Formation("skilled", Headcount.of(0, 1, 0));
    List<Task> tasks = new ArrayList<>();
    for (int index = 0; index < 5; index++) {
      int start = START + 5 + 7 * index + random.nextInt(3);
      Formation need = index % 3 == 0 || random.nextInt(6) == 0 ? skilled : basic;
      List<Mode> modes = List.of(new Mode(need, 5 + random.nextInt(3)));
      tasks.add(
          new Task("t" + index, stand(), start, start + 14, start + 18, pick(1, 2, 3), modes));
    }
    return Instance.builder("depot", travel(), Workforce.constant(Headcount.of(1, 1, 0)))
        .horizonStart(START)
        .workforceQuantile(pick(0.3, 0.5, 0.9))
        .tasks(tasks)
        .build();
  }

  /** With shifts, teams, pins, prices and soft tasks. */
  Instance live() {
    Instance base = published();
    List<Task> tasks = base.tasks().subList(0, 3 + random.nextInt(2));
    List<String> untold = new ArrayList<>(tasks.stream().map(Task::id).toList());
    Collections.shuffle(untold, random);
    List<Team> teams = new ArrayList<>();
    Map<String, String> pins = new HashMap<>();
    Headcount workers = base.workforce().at(START);
    for (int count = random.nextInt(3); teams.size() < count; ) {
      List<String> told = untold.subList(0, Math.min(untold.size(), random.nextInt(3)));
      Team team = team("team" + teams.size(), List.copyOf(told));
      told.clear();
      teams.add(team);
      workers = random.nextBoolean() ? workers : workers.plus(team.workers());
      for (Task task : tasks) {
        if (random.nextInt(8) == 0 && task.durationWith(team.formation()).isPresent()) {
          pins.put(task.id(), team.id());
        }
      }
    }
    double softShare = pick(0, 0.3, 1);
    int shift = START + 2 + random.nextInt(10);
    return base.toBuilder()
        .tasks(tasks)
        .teams(teams)
        .pins(pins)
        .workforce(Workforce.changing(Map.of(START, workers, shift, workers(), shift + 4, workers)))
        .softTasks(
            tasks.stream().filter(task -> random.nextDouble() < softShare).map(Task::id).toList())
        .prices(new Prices(pick(0, 5, 100), pick(0, 1.5, 6), pick(0, 0.5, 8)))
        .build();
  }

  private Team team(String id, List<String> told) {
    Headcount workers = NEEDS.get(random.nextInt(NEEDS.size()));
    Formation usual = formations.get(random.nextInt(formations.size()));
    Formation formation = random.nextInt(3) == 0 ? new Formation(id, workers) : usual;
    workers = workers.covers(formation.workers()) ? workers : formation.workers();
    int backBy = random.nextInt(3) == 0 ? START + 8 + random.nextInt(15) : Team.NO_LIMIT;
    return random.nextBoolean()
        ? new FieldTeam(id, formation, workers, stand(), steps(random).plus(START), told, backBy)
        : new AnnouncedTeam(id, formation, workers, START - 1 + random.nextInt(8), told, backBy);
  }

  private Headcount workers() {
    return Headcount.of(random.nextInt(4), random.nextInt(3), 1 + random.nextInt(2));
  }

  private Task task(int index, int spread) {
    List<Mode> modes = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); modes.size() < count; ) {
      modes.add(new Mode(formations.get(random.nextInt(formations.size())), 1 + random.nextInt(4)));
    }
    int start = START + 1 + random.nextInt(spread);
    int due = start + 4 + random.nextInt(7);
    return new Task(
        "t" + index, stand(), start, due, due + random.nextInt(4), pick(1, 1, 2, 3), modes);
  }

  private String stand() {
    return "s" + random.nextInt(4);
  }

  /** Every leg of every bin is drawn on its own: no symmetry, triangle inequality or order. */
  private TravelTimes travel() {
    int binLength = (int) pick(1_000, 1_000, 2, 3, 5);
    long seed = random.nextLong();
    Map<String, Distribution> legs = Collections.synchronizedMap(new HashMap<>());
    return new TravelTimes() {
      @Override
      public int binAt(int step) {
        return Math.min(6, Math.floorDiv(step - START, binLength));
      }

      @Override
      public Distribution leg(int bin, String from, String to) {
        return legs.computeIfAbsent(
            bin + from + to,
            key -> steps(new Random(new SplittableRandom(seed + key.hashCode()).nextLong())));
      }
    };
  }

  private static Distribution steps(Random random) {
    double[] weights = new double[1 + random.nextInt(4)];
    Arrays.setAll(weights, k -> k == 0 ? 1 + random.nextInt(9) : random.nextInt(6));
    double total = Arrays.stream(weights).sum();
    return Distribution.of(random.nextInt(3), Arrays.stream(weights).map(w -> w / total).toArray());
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }
}
