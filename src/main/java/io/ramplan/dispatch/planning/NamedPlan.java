package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Calendar;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Instance;
import io.ramplan.model.Plan;
import io.ramplan.model.PlanEvaluation;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import io.ramplan.model.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tours with named people that have passed the verifier.
 *
 * @param unassigned the tasks for which the roster has no team at any time
 * @param brokenPins the pinned tasks that had to go to another team
 * @param total its cost with the price of change and the {@link Tariff}
 * @param ofChanges the part of that which is for changes to what teams are told
 */
public record NamedPlan(
    List<NamedTour> tours,
    PlanEvaluation evaluation,
    List<String> unassigned,
    List<String> brokenPins,
    double total,
    double ofChanges) {
  /** A plan this close to a bound meets it. */
  public static final double PROVEN = 1e-4;

  private static final double TIE = 1e-6;

  static NamedPlan verified(Horizon horizon, List<NamedTour> tours) {
    Instance instance = horizon.instance();
    Map<String, NamedTour> byTask = new HashMap<>();
    tours.forEach(tour -> tour.tour().tasks().forEach(task -> byTask.put(task, tour)));
    List<String> unassigned =
        horizon.demands().keySet().stream().filter(id -> !byTask.containsKey(id)).toList();
    List<String> brokenPins = new ArrayList<>();
    Map<String, String> pins = new LinkedHashMap<>();
    instance
        .pins()
        .forEach(
            (task, team) -> {
              NamedTour tour = byTask.get(task);
              if (tour == null || !team.equals(tour.team())) {
                brokenPins.add(task);
              } else if (tour.tour().team() != null) {
                pins.put(task, team);
              }
            });
    Instance served =
        instance.toBuilder()
            .tasks(instance.tasks().stream().filter(task -> byTask.containsKey(task.id())).toList())
            .teams(instance.teams().stream().map(team -> without(team, unassigned)).toList())
            .pins(pins)
            .build();
    PlanEvaluation evaluation =
        Verifier.verifyAllowingBreaches(
            served, new Plan(tours.stream().map(NamedTour::tour).toList()));
    checkPeople(horizon, tours);
    Tariff tariff = new Tariff(horizon);
    double ofChanges =
        evaluation.changePrice()
            + tours.stream().mapToDouble(tour -> priceOfMessages(horizon, tariff, tour)).sum();
    return new NamedPlan(
        List.copyOf(tours),
        evaluation,
        unassigned,
        List.copyOf(brokenPins),
        ofChanges
            + tours.stream()
                .flatMap(tour -> tour.evaluation().visits().stream())
                .mapToDouble(tariff::visit)
                .sum(),
        ofChanges);
  }

  private static double priceOfMessages(Horizon horizon, Tariff tariff, NamedTour tour) {
    if (tour.team() == null) {
      return tariff.laterStops(tour.tour().tasks().size());
    }
    Set<Person> told = Set.copyOf(horizon.crew(tour.team()).people());
    return told.equals(Set.copyOf(tour.people())) ? 0 : tariff.restaffing();
  }

  /** Whether it meets the solver's bound, with no task at risk and no change for any team. */
  boolean leavesNothingToGain(@Nullable Double bound) {
    return bound != null
        && evaluation.total() <= bound + PROVEN
        && ofChanges == 0
        && breached().isEmpty();
  }

  List<Proposal> proposals(Horizon horizon) {
    return tours.stream()
        .map(each -> horizon.proposal(each.tour(), each.team(), each.people()))
        .toList();
  }

  public Plan plan() {
    return evaluation.plan();
  }

  public Set<String> breached() {
    return evaluation.breachedTasks().stream()
        .map(Task::id)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * This plan, unless the other is really better: it serves more, keeps more pins, is alone in
   * having no breach, or else costs less.
   */
  public NamedPlan unlessBeatenBy(NamedPlan other) {
    if (unassigned.size() != other.unassigned.size()) {
      return unassigned.size() < other.unassigned.size() ? this : other;
    }
    if (brokenPins.size() != other.brokenPins.size()) {
      return brokenPins.size() < other.brokenPins.size() ? this : other;
    }
    if (breached().isEmpty() != other.breached().isEmpty()) {
      return breached().isEmpty() ? this : other;
    }
    return other.total < total - TIE ? other : this;
  }

  /** Only a team in the field that goes straight home may be past a shift's end or into a break. */
  private static void checkPeople(Horizon horizon, List<NamedTour> tours) {
    Calendar calendar = horizon.calendar().copy();
    for (NamedTour named : tours) {
      Tour tour = named.tour();
      if (!tour.tasks().isEmpty()
          && calendar.freeUntil(named.people(), tour.leave()) < named.back()) {
        throw new IllegalStateException(
            Person.ids(named.people()) + " are not all free for " + tour.tasks());
      }
      named.people().forEach(person -> calendar.book(person, tour.leave(), named.back()));
    }
  }

  private static Team without(Team team, List<String> tasks) {
    List<String> told = team.toldTasks().stream().filter(id -> !tasks.contains(id)).toList();
    if (team instanceof FieldTeam out) {
      return new FieldTeam(
          out.id(), out.formation(), out.workers(), out.place(), out.ready(), told, out.backBy());
    }
    return new AnnouncedTeam(
        team.id(),
        team.formation(),
        team.workers(),
        ((AnnouncedTeam) team).leave(),
        told,
        team.backBy());
  }
}
