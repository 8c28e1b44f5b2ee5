package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.travel.Observation;
import io.ramplan.travel.TravelLearner;
import io.ramplan.travel.TravelModel;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a station remembers. */
public final class StationState {
  /** The times that a station keeps. Their names are stored. */
  public enum Time {
    CLOCK,
    STARTED,
    FLIGHT_NEWS,
    PLANNED,
    REFITTED,
    FIRST_CHANGE,
    LAST_CHANGE
  }

  /** The counts that a station keeps. Their names are stored. */
  public enum Count {
    CHANGES,
    CHANGES_PLANNED,
    OBSERVATIONS,
    OBSERVATIONS_FITTED,
    TEAMS,
    SERVED,
    LATE
  }

  public static final Table<Observation> OBSERVATIONS =
      new Table<>("observations", Observation.class, TravelLearner.OBSERVATIONS_KEPT);

  private static final String ONLY = "current";
  private static final int DERIVED = Integer.MAX_VALUE;

  private final String id;
  private final Flights flights;
  private final Entries<Worker> workers;
  private final Entries<LiveTeam> teams;
  private final Entries<Observation> observations;
  private final Entries<SetupPart> setupParts;
  private final Entries<Cause> causes;
  private final Entries<Alert> alerts;
  private final Entries<RemedyCheck> remedyChecks;
  private final Entries<String> givenUp;
  private final Entries<StationPlan> plan;
  private final Entries<Closure> closure;
  private final Entries<TravelModel> travelModel;
  private final Entries<Instant> times;
  private final Entries<Long> counts;
  private @Nullable Setup setup;

  public StationState(String id, StationStore store) {
    this.id = id;
    flights = new Flights(new Entries<>(new Table<>("flights", Flight.class, 20_000), store));
    workers = new Entries<>(new Table<>("workers", Worker.class, 10_000), store);
    teams = new Entries<>(new Table<>("teams", LiveTeam.class, DERIVED), store);
    observations = new Entries<>(OBSERVATIONS, store);
    setupParts = new Entries<>(new Table<>("setup-parts", SetupPart.class, 3_000), store);
    causes = new Entries<>(new Table<>("causes", Cause.class, 1_000), store);
    alerts = new Entries<>(new Table<>("alerts", Alert.class, DERIVED), store);
    remedyChecks = new Entries<>(new Table<>("remedy-checks", RemedyCheck.class, DERIVED), store);
    givenUp = new Entries<>(new Table<>("given-up", String.class, DERIVED), store);
    plan = new Entries<>(new Table<>("plan", StationPlan.class, 1), store);
    closure = new Entries<>(new Table<>("closure", Closure.class, 1), store);
    travelModel = new Entries<>(new Table<>("travel-model", TravelModel.class, 1), store);
    times = new Entries<>(new Table<>("times", Instant.class, DERIVED), store);
    counts = new Entries<>(new Table<>("counts", Long.class, DERIVED), store);
    setup = Setup.newestWhole(setupParts.values());
  }

  public String id() {
    return id;
  }

  public Flights flights() {
    return flights;
  }

  public Entries<Worker> workers() {
    return workers;
  }

  public Entries<LiveTeam> teams() {
    return teams;
  }

  public List<LiveTeam> activeTeams() {
    return teams.values().stream().filter(LiveTeam::active).toList();
  }

  public void put(LiveTeam team) {
    teams.put(team.id(), team);
  }

  public Entries<Observation> observations() {
    return observations;
  }

  public Entries<SetupPart> setupParts() {
    return setupParts;
  }

  public Entries<Cause> causes() {
    return causes;
  }

  public Entries<Alert> alerts() {
    return alerts;
  }

  /** By the key of their alert. */
  public Entries<RemedyCheck> remedyChecks() {
    return remedyChecks;
  }

  /** The ids of the tasks that count as late because they were given up. */
  public Entries<String> givenUp() {
    return givenUp;
  }

  /** The set-up in force, if any version is whole. */
  public @Nullable Setup setup() {
    return setup;
  }

  public Setup requireSetup() {
    return Objects.requireNonNull(setup, "the station has no set-up");
  }

  /** Puts in force a set-up whose parts are stored, and forgets the older ones. */
  public void enact(Setup whole) {
    setup = whole;
    setupParts.removeIf(part -> part.version() < whole.version());
  }

  public @Nullable StationPlan plan() {
    return plan.get(ONLY);
  }

  public List<PlannedTour> plannedTours() {
    StationPlan current = plan();
    return current == null ? List.of() : current.tours();
  }

  public void setPlan(StationPlan value) {
    plan.put(ONLY, value);
  }

  public Closure closure() {
    return Objects.requireNonNullElse(closure.get(ONLY), Closure.NONE);
  }

  public void setClosure(Closure value) {
    closure.put(ONLY, value);
  }

  public TravelModel travelModel() {
    return Objects.requireNonNullElseGet(travelModel.get(ONLY), TravelModel::prior);
  }

  public void setTravelModel(TravelModel value) {
    travelModel.put(ONLY, value);
  }

  public @Nullable Instant time(Time which) {
    return times.get(which.name());
  }

  public void set(Time which, Instant value) {
    times.put(which.name(), value);
  }

  public void forget(Time which) {
    times.remove(which.name());
  }

  /** Moves a time on, but never back. */
  public void advance(Time which, Instant value) {
    Instant old = time(which);
    if (old == null || value.isAfter(old)) {
      set(which, value);
    }
  }

  /** Whether a time was never set, or lies at least {@code wait} before {@code now}. */
  public boolean elapsed(Time which, Duration wait, Instant now) {
    Instant then = time(which);
    return then == null || !then.plus(wait).isAfter(now);
  }

  public long count(Count which) {
    return Objects.requireNonNullElse(counts.get(which.name()), 0L);
  }

  public void set(Count which, long value) {
    counts.put(which.name(), value);
  }

  public void add(Count which, long amount) {
    set(which, count(which) + amount);
  }
}
