package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import io.ramplan.model.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes any proposals into a plan that named people can carry out now. What no longer fits is put
 * off or taken out, and every task that is left over goes where it adds least cost.
 */
public final class Repair {
  /** With more new tasks than this, a plan in force says little of the next one. */
  private static final int MOST_NEW_TASKS = 40;

  /** The ways to name people, tried in turn until one leaves each tour and team as it is. */
  private enum Way {
    /** Announced teams choose first, and so keep their people. New tours get the least skill. */
    STEADY,
    /** Each tour has the people that were proposed, if they are all free. */
    AS_NAMED,
    /** Tours choose in the order of leaving, with the proposed levels, as the solver counts. */
    AS_COUNTED,
    /** Likewise, but a tour that lacks people loses its last tasks, and is not put off. */
    SHORTENED
  }

  /** With more tasks than this, trying every way and place would take longer than a solve. */
  private static final int CROWD = 100;

  private static final int FEW_TOURS = 2;

  private final Horizon horizon;
  private final Instance instance;
  private final Draft draft;
  private final Way way;
  private boolean shortOfPeople;
  private boolean restaffed;

  private Repair(Horizon horizon, Way way) {
    this.way = way;
    this.horizon = horizon;
    this.instance = horizon.instance();
    this.draft = new Draft(horizon);
  }

  /** The best of a few ways to repair these proposals, verified. */
  public static NamedPlan best(Horizon horizon, List<Proposal> proposals) {
    List<Proposal> fitted = Matching.fit(horizon, proposals);
    NamedPlan best = null;
    for (Way way : ways(horizon, proposals)) {
      Repair repair = new Repair(horizon, way);
      NamedPlan plan = repair.run(fitted);
      best = best == null ? plan : best.unlessBeatenBy(plan);
      if (!repair.shortOfPeople && !repair.restaffed) {
        break;
      }
    }
    return Objects.requireNonNull(best);
  }

  private static List<Way> ways(Horizon horizon, List<Proposal> proposals) {
    if (proposals.stream().anyMatch(proposal -> !proposal.people().isEmpty())) {
      return crowded(horizon) ? List.of(Way.AS_NAMED) : List.of(Way.STEADY, Way.AS_NAMED);
    }
    return crowded(horizon)
        ? List.of(Way.SHORTENED)
        : List.of(Way.STEADY, Way.AS_COUNTED, Way.SHORTENED);
  }

  private static boolean crowded(Horizon horizon) {
    return horizon.instance().tasks().size() > CROWD;
  }

  /** Whether the plan in force is close enough to this horizon to be a rival to a fresh one. */
  public static boolean isWorthwhile(Horizon horizon) {
    int planned = horizon.previous().stream().mapToInt(tour -> tour.tasks().size()).sum();
    return !horizon.previous().isEmpty()
        && horizon.instance().tasks().size() - planned <= MOST_NEW_TASKS;
  }

  private NamedPlan run(List<Proposal> proposals) {
    List<Proposal> fromDepot = new ArrayList<>();
    for (Proposal proposal : proposals) {
      if (horizon.team(proposal.team()) instanceof FieldTeam out) {
        draft.sendOn(out, proposal.tasks());
      } else if (!proposal.tasks().isEmpty()) {
        fromDepot.add(way == Way.STEADY ? withLeastSkill(proposal) : proposal);
      }
    }
    fromDepot.sort(
        Comparator.comparing((Proposal proposal) -> way == Way.STEADY && proposal.team() == null)
            .thenComparing(Proposal::leave)
            .thenComparing(proposal -> proposal.team() == null));
    if (way == Way.STEADY || way == Way.AS_NAMED) {
      List<Proposal> rest = new ArrayList<>();
      for (Proposal proposal : fromDepot) {
        if (!keepPeople(proposal)) {
          rest.add(proposal);
          restaffed |= proposal.team() != null;
        }
      }
      fromDepot = rest;
    }
    fromDepot.forEach(proposal -> wanted(proposal).ifPresent(tour -> staff(tour, proposal)));

    Set<String> placed =
        draft.tours().stream()
            .flatMap(tour -> tour.tour().tasks().stream())
            .collect(Collectors.toSet());
    instance.tasks().stream().filter(task -> !placed.contains(task.id())).forEach(this::insert);
    return NamedPlan.verified(horizon, draft.tours());
  }

  /**
   * Skill that a new tour does not need is free to the solver, but may be missed when news comes.
   */
  private Proposal withLeastSkill(Proposal proposal) {
    Formation given = horizon.setup().formation(proposal.formation());
    if (proposal.team() != null || given == null) {
      return proposal;
    }
    Formation least = given;
    for (Formation other : instance.formations()) {
      if (least.workers().covers(other.workers())
          && proposal.tasks().stream()
              .map(instance::task)
              .allMatch(task -> task.durationWith(other).equals(task.durationWith(given)))) {
        least = other;
      }
    }
    return new Proposal(
        null,
        least.id(),
        horizon.setup().byLevel(least.workers()),
        proposal.leave(),
        proposal.tasks(),
        proposal.people());
  }

  private Optional<Tour> wanted(Proposal proposal) {
    Headcount workers = horizon.setup().headcount(proposal.headcount());
    Team team = horizon.team(proposal.team());
    boolean continues = team != null && team.workers().equals(workers);
    Formation formation =
        team != null && continues
            ? team.formation()
            : horizon.setup().formation(proposal.formation());
    if (formation == null || !workers.covers(formation.workers())) {
      return Optional.empty();
    }
    List<String> tasks = draft.servable(proposal.tasks(), formation);
    int leave = Math.max(horizon.start(), horizon.grid().ceiling(proposal.leave()));
    return tasks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Tour(formation, workers, leave, tasks, continues ? proposal.team() : null));
  }

  /** Books a tour if all its people are free, lest one swap set off a chain of them. */
  private boolean keepPeople(Proposal proposal) {
    String team = proposal.team();
    List<String> people =
        way == Way.AS_NAMED
            ? proposal.people()
            : team == null ? List.of() : Person.ids(horizon.crew(team).people());
    if (people.isEmpty()) {
      return false;
    }
    Optional<NamedTour> kept =
        wanted(proposal)
            .flatMap(tour -> draft.staff(tour, team, people))
            .filter(tour -> people.containsAll(Person.ids(tour.people())));
    kept.ifPresent(tour -> draft.take(new Draft.Option(tour, null)));
    return kept.isPresent();
  }

  private void staff(Tour wanted, Proposal proposal) {
    List<String> preferred = way == Way.AS_NAMED ? proposal.people() : List.of();
    Optional<NamedTour> named = draft.staff(wanted, proposal.team(), preferred);
    shortOfPeople |= named.isEmpty();
    if (named.isEmpty() && way != Way.SHORTENED) {
      named = draft.staffSoonest(wanted, proposal.team(), preferred);
    }
    for (int kept = wanted.tasks().size() - 1; named.isEmpty() && kept > 0; kept--) {
      Tour shorter =
          new Tour(
              wanted.formation(),
              wanted.workers(),
              wanted.leave(),
              wanted.tasks().subList(0, kept),
              wanted.team());
      named = draft.staff(shorter, proposal.team(), preferred);
    }
    named.ifPresent(tour -> draft.take(new Draft.Option(tour, null)));
  }

  private void insert(Task task) {
    String pin = instance.pins().get(task.id());
    Stream<Draft.Option> extensions =
        crowded(horizon) && pin == null
            ? draft.soonestExtensions(task, FEW_TOURS)
            : draft.extensions(task, true);
    Stream.concat(extensions, draft.newTours(task).stream())
        .min(
            Comparator.comparing(
                    (Draft.Option option) -> pin != null && !pin.equals(option.tour().team()))
                .thenComparingDouble(Draft.Option::addedCost)
                .thenComparingInt(Draft.Option::addedEffort))
        .ifPresent(draft::take);
  }
}
