package io.ramplan.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** One planning problem: tasks to serve, from one depot, with one pool of workers. */
public final class Instance {
  /** The most tasks that an instance may have. */
  public static final int MAX_TASKS = 2_000;

  /** How far from the horizon's start, in steps, any time of an instance may lie. */
  public static final int MAX_STEPS = 10_000;

  private final String depot;
  private final TravelTimes travel;
  private final Workforce workforce;
  private final int horizonStart;
  private final double serviceLevel;
  private final double workforceQuantile;
  private final List<Task> tasks;
  private final List<Formation> formations;
  private final List<Team> teams;
  private final Map<String, String> pins;
  private final Set<String> softTasks;
  private final Prices prices;
  private final Map<String, Task> tasksById;
  private final Map<String, Team> teamsById;

  private Instance(Builder builder) {
    depot = builder.depot;
    travel = builder.travel;
    workforce = builder.workforce;
    horizonStart = builder.horizonStart;
    serviceLevel = builder.serviceLevel;
    workforceQuantile = builder.workforceQuantile;
    tasks = builder.tasks;
    teams = builder.teams;
    pins = Collections.unmodifiableMap(builder.pins);
    softTasks = Collections.unmodifiableSet(builder.softTasks);
    prices = builder.prices;
    Set<Formation> all = new LinkedHashSet<>(builder.formations);
    tasks.forEach(task -> task.modes().forEach(mode -> all.add(mode.formation())));
    formations = List.copyOf(all);
    tasksById = index(tasks, Task::id, "task");
    teamsById = index(teams, Team::id, "team");
  }

  public static Builder builder(String depot, TravelTimes travel, Workforce workforce) {
    return new Builder(depot, travel, workforce);
  }

  public Builder toBuilder() {
    return builder(depot, travel, workforce)
        .horizonStart(horizonStart)
        .serviceLevel(serviceLevel)
        .workforceQuantile(workforceQuantile)
        .tasks(tasks)
        .formations(formations)
        .teams(teams)
        .pins(pins)
        .softTasks(softTasks)
        .prices(prices);
  }

  public String depot() {
    return depot;
  }

  public TravelTimes travel() {
    return travel;
  }

  public Workforce workforce() {
    return workforce;
  }

  /** The first step at which a tour may leave. */
  public int horizonStart() {
    return horizonStart;
  }

  /** The least probability with which each task must meet its latest finish (alpha). */
  public double serviceLevel() {
    return serviceLevel;
  }

  /** The quantile of each drive for which a tour's workers are reserved (gamma). */
  public double workforceQuantile() {
    return workforceQuantile;
  }

  public List<Task> tasks() {
    return tasks;
  }

  /** The formations that a new tour may have: those given, and those of the tasks' modes. */
  public List<Formation> formations() {
    return formations;
  }

  public List<Team> teams() {
    return teams;
  }

  /** For each pinned task's id, the id of the team that must serve it. */
  public Map<String, String> pins() {
    return pins;
  }

  /** The ids of the tasks that may be breached, at the breach price. */
  public Set<String> softTasks() {
    return softTasks;
  }

  public Prices prices() {
    return prices;
  }

  /** The task with this id, which must exist. */
  public Task task(String id) {
    return find(tasksById, id, "task");
  }

  /** The team with this id, which must exist. */
  public Team team(String id) {
    return find(teamsById, id, "team");
  }

  private static <T> T find(Map<String, T> byId, String id, String kind) {
    T found = byId.get(id);
    if (found == null) {
      throw new IllegalArgumentException("there is no " + kind + " " + id);
    }
    return found;
  }

  private static <T> Map<String, T> index(List<T> items, Function<T, String> id, String kind) {
    Map<String, T> byId = new LinkedHashMap<>();
    for (T item : items) {
      Require.that(
          byId.put(id.apply(item), item) == null,
          () -> kind + " " + id.apply(item) + " is listed twice");
    }
    return byId;
  }

  /** Builds an instance. Each method replaces the value of the accessor with the same name. */
  public static final class Builder {
    private final String depot;
    private TravelTimes travel;
    private Workforce workforce;
    private int horizonStart;
    private double serviceLevel = 0.9;
    private double workforceQuantile = 0.9;
    private List<Task> tasks = List.of();
    private List<Formation> formations = List.of();
    private List<Team> teams = List.of();
    private Map<String, String> pins = Map.of();
    private Set<String> softTasks = Set.of();
    private Prices prices = Prices.DEFAULT;

    private Builder(String depot, TravelTimes travel, Workforce workforce) {
      this.depot = depot;
      this.travel = travel;
      this.workforce = workforce;
    }

    public Builder travel(TravelTimes travel) {
      this.travel = travel;
      return this;
    }

    public Builder workforce(Workforce workforce) {
      this.workforce = workforce;
      return this;
    }

    public Builder horizonStart(int horizonStart) {
      this.horizonStart = horizonStart;
      return this;
    }

    public Builder serviceLevel(double serviceLevel) {
      this.serviceLevel = serviceLevel;
      return this;
    }

    public Builder workforceQuantile(double workforceQuantile) {
      this.workforceQuantile = workforceQuantile;
      return this;
    }

    public Builder tasks(List<Task> tasks) {
      this.tasks = List.copyOf(tasks);
      return this;
    }

    public Builder formations(List<Formation> formations) {
      this.formations = List.copyOf(formations);
      return this;
    }

    public Builder teams(List<? extends Team> teams) {
      this.teams = List.copyOf(teams);
      return this;
    }

    public Builder pins(Map<String, String> pins) {
      this.pins = new LinkedHashMap<>(pins);
      return this;
    }

    public Builder softTasks(Collection<String> softTasks) {
      this.softTasks = new LinkedHashSet<>(softTasks);
      return this;
    }

    public Builder prices(Prices prices) {
      this.prices = prices;
      return this;
    }

    /**
     * Builds the instance.
     *
     * @throws IllegalArgumentException if its parts do not fit together, or it is past a limit
     */
    public Instance build() {
      Instance instance = new Instance(this);
      InstanceRules.check(instance);
      return instance;
    }
  }
}
