package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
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

  /** The ways to name people, tried in turn until one finds people for every tour as it is. */
  private enum Way {
    /** Announced teams choose first, and so keep their people. New tours get the least skill. */
    STEADY,
    /** Tours choose in the order of leaving, with the proposed levels, as the solver counts. */
    AS_COUNTED,
    /** Likewise, but a tour that lacks people loses its last tasks, and is not put off. */
    SHORTENED
  }

  /** Relief runs where results are adopted, so its work is bounded. */
  private static final int MOST_TASKS_TO_RELIEVE = 120;

  private static final int MOST_RELIEVED = 4;
  private static final List<Integer> RELIEF_REACHES = List.of(1, 6, 15, 40);

  private final Horizon horizon;
  private final Instance instance;
  private final Draft draft;
  private final Way way;
  private boolean shortOfPeople;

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
    for (Way way : Way.values()) {
      Repair repair = new Repair(horizon, way);
      NamedPlan plan = repair.run(fitted);
      best = best == null ? plan : best.unlessBeatenBy(plan);
      if (!repair.shortOfPeople) {
        break;
      }
    }
    return Objects.requireNonNull(best);
  }

  /**
   * Tries to rid a plan of breaches, which naming people may have caused: it takes out the tasks
   * around each in turn, and puts them back where named people serve them best.
   */
  public static NamedPlan relieved(Horizon horizon, NamedPlan plan) {
    if (horizon.instance().tasks().size() > MOST_TASKS_TO_RELIEVE) {
      return plan;
    }
    NamedPlan best = plan;
    for (Task breached : plan.evaluation().breachedTasks().stream().limit(MOST_RELIEVED).toList()) {
      for (int reach : RELIEF_REACHES) {
        if (best.breached().contains(breached.id())) {
          Set<String> near =
              horizon.instance().tasks().stream()
                  .sorted(
                      Comparator.comparing((Task task) -> !task.equals(breached))
                          .thenComparingInt(
                              task -> Math.abs(task.earliestStart() - breached.earliestStart())))
                  .limit(reach)
                  .map(Task::id)
                  .collect(Collectors.toSet());
          List<Proposal> rest =
              best.tours().stream()
                  .map(tour -> horizon.proposal(tour.tour(), tour.team(), tour.people()))
                  .map(
                      tour ->
                          tour.with(
                              tour.team(),
                              tour.tasks().stream().filter(id -> !near.contains(id)).toList()))
                  .toList();
          best =
              best.unlessBeatenBy(
                  new Repair(horizon, Way.AS_COUNTED).run(Matching.fit(horizon, rest)));
        }
      }
    }
    return best;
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
    if (way == Way.STEADY) {
      List<Proposal> rest = new ArrayList<>();
      for (Proposal proposal : fromDepot) {
        if (!keepPeople(proposal)) {
          rest.add(proposal);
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

  /** Books an announced team if all its people are free, lest one swap set off a chain of them. */
  private boolean keepPeople(Proposal proposal) {
    String team = proposal.team();
    if (team == null) {
      return false;
    }
    Optional<NamedTour> kept =
        wanted(proposal)
            .flatMap(tour -> draft.staff(tour, team, List.of()))
            .filter(tour -> horizon.crew(team).people().containsAll(tour.people()));
    kept.ifPresent(tour -> draft.take(new Draft.Option(tour, null)));
    return kept.isPresent();
  }

  private void staff(Tour wanted, Proposal proposal) {
    Optional<NamedTour> named = draft.staff(wanted, proposal.team(), proposal.people());
    shortOfPeople |= named.isEmpty();
    if (named.isEmpty() && way != Way.SHORTENED) {
      named = draft.staffSoonest(wanted, proposal.team(), proposal.people());
    }
    for (int kept = wanted.tasks().size() - 1; named.isEmpty() && kept > 0; kept--) {
      Tour shorter =
          new Tour(
              wanted.formation(),
              wanted.workers(),
              wanted.leave(),
              wanted.tasks().subList(0, kept),
              wanted.team());
      named = draft.staff(shorter, proposal.team(), proposal.people());
    }
    named.ifPresent(tour -> draft.take(new Draft.Option(tour, null)));
  }

  private void insert(Task task) {
    String pin = instance.pins().get(task.id());
    Stream.concat(draft.extensions(task, true).stream(), draft.newTours(task).stream())
        .min(
            Comparator.comparing(
                    (Draft.Option option) -> pin != null && !pin.equals(option.tour().team()))
                .thenComparingDouble(Draft.Option::addedCost)
                .thenComparingInt(Draft.Option::addedEffort))
        .ifPresent(draft::take);
  }
}
