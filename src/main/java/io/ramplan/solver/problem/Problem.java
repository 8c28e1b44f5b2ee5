package io.ramplan.solver.problem;

import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.Distribution;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as arrays, and the search's own evaluation of routes. Its <em>items</em>, which a
 * plan covers, are the tasks and then the teams.
 */
public final class Problem {
  /** The index of the depot among the places. */
  public static final int DEPOT = 0;

  static final double TOLERANCE = Distribution.TOLERANCE;
  private static final double[] CERTAIN = {1};
  private static final int NOT_YET_KNOWN = -2;

  public final Instance instance;
  public final int tasks;
  public final int items;
  public final int levels;
  public final List<Crew> crews;
  public final List<Profile> profiles;
  public final Legs legs;
  public final int[] place;
  public final int[] earliestStart;
  public final int[] earliestFinish;
  public final int[] latestFinish;
  public final int[] hardLatestFinish;
  public final double[] weight;
  public final boolean[] soft;
  public final boolean[] pinned;

  private final Map<String, Integer> placeIndex = new LinkedHashMap<>();
  private final int[][] capacityByStep;
  private final double serviceLevel;
  private final int[] latestSureLeave;

  public Problem(Instance instance) {
    this.instance = instance;
    List<Task> list = instance.tasks();
    int start = instance.horizonStart();
    tasks = list.size();
    items = tasks + instance.teams().size();
    levels = instance.workforce().levels();
    serviceLevel = instance.serviceLevel();
    placeIndex.put(instance.depot(), DEPOT);
    place = list.stream().mapToInt(task -> indexOf(task.place())).toArray();
    for (Team team : instance.teams()) {
      if (team instanceof FieldTeam out) {
        indexOf(out.place());
      }
    }
    legs = new Legs(instance, new ArrayList<>(placeIndex.keySet()));
    earliestStart = list.stream().mapToInt(task -> task.earliestStart() - start).toArray();
    earliestFinish = list.stream().mapToInt(task -> task.earliestFinish() - start).toArray();
    latestFinish = list.stream().mapToInt(task -> task.latestFinish() - start).toArray();
    hardLatestFinish = list.stream().mapToInt(task -> task.hardLatestFinish() - start).toArray();
    weight = list.stream().mapToDouble(Task::weight).toArray();
    latestSureLeave = list.stream().mapToInt(task -> NOT_YET_KNOWN).toArray();
    soft = new boolean[tasks];
    pinned = new boolean[tasks];
    for (int task = 0; task < tasks; task++) {
      soft[task] = instance.softTasks().contains(list.get(task).id());
      pinned[task] = instance.pins().containsKey(list.get(task).id());
    }
    Crews all = new Crews(instance);
    crews = List.copyOf(all.crews);
    profiles = List.copyOf(all.profiles);
    capacityByStep = capacities(instance);
  }

  private int indexOf(String name) {
    return placeIndex.computeIfAbsent(name, unknown -> placeIndex.size());
  }

  private static int[][] capacities(Instance instance) {
    int start = instance.horizonStart();
    var changes = instance.workforce().changes();
    long last = changes.size() == 1 ? 0 : Math.max(0, (long) changes.lastKey() - start);
    int[][] byStep = new int[(int) last + 1][];
    for (int step = 0; step < byStep.length; step++) {
      boolean same = step > 0 && !changes.containsKey(start + step);
      byStep[step] =
          same ? byStep[step - 1] : Profile.resources(instance.workforce().at(start + step));
    }
    return byStep;
  }

  /** What exists of each of a {@link Profile}'s resources. */
  public int[] capacity(int step) {
    return capacityByStep[Math.min(step, lastCapacityChange())];
  }

  public int lastCapacityChange() {
    return capacityByStep.length - 1;
  }

  /** Whether the workforce can form no team at all for some task, so that no plan exists. */
  public boolean hasUnservableTask() {
    return IntStream.range(0, tasks)
        .anyMatch(task -> crews.stream().allMatch(crew -> crew.duration[task] == 0));
  }

  /** Whether a plan must cover this item, as it must all but the announced teams. */
  public boolean isRequired(int item) {
    return item < tasks || instance.teams().get(item - tasks) instanceof FieldTeam;
  }

  /** Convex and never negative, so that its value at the mean bounds its expectation. */
  public double costOfFinishing(int task, double step) {
    double late = step > latestFinish[task] ? step - latestFinish[task] : 0;
    double delay = step > earliestFinish[task] ? step - earliestFinish[task] : 0;
    return weight[task] * (delay + late * late);
  }

  /** A route with no task yet. A team in the field ignores the leave time. */
  public Stop start(Crew crew, int leave) {
    if (crew.team instanceof FieldTeam out) {
      Distribution ready = out.ready().plus(-instance.horizonStart());
      int planned = ready.quantile(instance.workforceQuantile());
      int at = indexOf(out.place());
      return new Stop(
          null, crew, 0, Stop.START, at, planned, ready.min(), ready.probabilities(), 0);
    }
    boolean retimed = crew.team instanceof AnnouncedTeam && leave != crew.toldLeave;
    double price = retimed ? instance.prices().change() : 0;
    return new Stop(null, crew, leave, Stop.START, DEPOT, leave, leave, CERTAIN, price);
  }

  public Leg legFromDepot(int leave, int task) {
    return legs.at(leave, DEPOT, place[task]);
  }

  /** Whether leaving the depot at this step reaches a task by its earliest start for certain. */
  boolean isSureLeave(int leave, int task) {
    return leave + legFromDepot(leave, task).max <= earliestStart[task];
  }

  /** The last such step, or -1. */
  public int latestSureLeave(int task) {
    // Threads that race here all write the same value.
    if (latestSureLeave[task] == NOT_YET_KNOWN) {
      int leave = Math.max(-1, earliestStart[task]);
      while (leave >= 0 && !isSureLeave(leave, task)) {
        leave--;
      }
      latestSureLeave[task] = leave;
    }
    return latestSureLeave[task];
  }

  public Leg legTo(Stop from, int task) {
    return legs.at(from.median, from.place, place[task]);
  }

  /** Serves one more task, or returns null if the crew cannot, or would breach a hard one. */
  public @Nullable Stop extend(Stop from, int task) {
    int work = from.crew.duration[task];
    if (work == 0) {
      return null;
    }
    Leg leg = legTo(from, task);
    int open = earliestStart[task];
    int min = Math.max(from.min + leg.min, open) + work;
    int max = Math.max(from.max() + leg.max, open) + work;
    if (max > hardLatestFinish[task] && !soft[task]) {
      return null;
    }
    double[] finish = min == max ? CERTAIN : convolve(from, leg, max - min + 1);
    double cost = 0;
    double onTime = 0;
    for (int k = 0; k < finish.length; k++) {
      int late = Math.max(0, min + k - latestFinish[task]);
      cost += finish[k] * (min + k - earliestFinish[task] + (double) late * late);
      onTime += late == 0 ? finish[k] : 0;
    }
    boolean late = max > latestFinish[task] && onTime < serviceLevel - TOLERANCE;
    if (late || max > hardLatestFinish[task]) {
      if (!soft[task]) {
        return null;
      }
      cost += instance.prices().breach();
    }
    cost = from.cost + weight[task] * cost + changePrice(from, task);
    int planned = Math.max(from.planned + leg.planned, open) + work;
    return new Stop(from, from.crew, from.leave, task, place[task], planned, min, finish, cost);
  }

  /** The last {@code width} values of the sum; earlier arrivals wait, and so join the first. */
  private static double[] convolve(Stop from, Leg leg, int width) {
    double[] before = from.probabilities;
    double[] drive = leg.probabilities;
    double[] sum = new double[width];
    int waiting = before.length + drive.length - 1 - width;
    for (int j = 0; j < drive.length; j++) {
      int shift = j - waiting;
      int i = 0;
      for (; i < before.length && i + shift < 0; i++) {
        sum[0] += before[i] * drive[j];
      }
      for (; i < before.length; i++) {
        sum[i + shift] += before[i] * drive[j];
      }
    }
    return sum;
  }

  private double changePrice(Stop from, int task) {
    int[] told = from.crew.toldPosition;
    boolean swapped = from.task != Stop.START && told[task] >= 0 && told[task] < told[from.task];
    return swapped ? instance.prices().change() : from.crew.price[task];
  }

  /** The probability that a stop's task meets its latest finish. */
  public double onTime(Stop stop) {
    int most = Math.min(stop.probabilities.length, latestFinish[stop.task] - stop.min + 1);
    double sum = 0;
    for (int k = 0; k < most; k++) {
      sum += stop.probabilities[k];
    }
    return sum;
  }

  public boolean breaches(Stop stop) {
    return stop.max() > hardLatestFinish[stop.task]
        || (stop.max() > latestFinish[stop.task] && onTime(stop) < serviceLevel - TOLERANCE);
  }

  /** When the team's workers are free again if it goes home from here. */
  public int back(Stop stop) {
    return stop.planned + legs.at(stop.median, stop.place, DEPOT).planned;
  }

  public boolean mayEndAt(Stop stop) {
    return stop.task == Stop.START ? stop.crew.isInField() : back(stop) <= stop.crew.backBy;
  }

  public Route close(Stop stop) {
    return new Route(stop, back(stop));
  }
}
