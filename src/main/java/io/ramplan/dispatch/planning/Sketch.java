package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.horizon.Proposal;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The named search's plan in the making: its outings, what they cost, and who is booked. */
final class Sketch {
  private static final long TICKS_TO_STAFF = 300;

  final Problem problem;
  final Bookings bookings;
  final Tariff tariff;
  final List<Outing> outings = new ArrayList<>();

  /** The ticks of work that nobody has accounted for yet. */
  long work;

  private final Horizon horizon;

  /** By crew, the people that it was told of. */
  private final long[][] own;

  /** Those whom a team counts on, and who may be kept longer than planned. */
  private final long[] inTeams;

  private final long[] nobody;
  private final int noticeSteps;

  Sketch(Horizon horizon) {
    this.horizon = horizon;
    Instance instance = horizon.instance();
    tariff = new Tariff(horizon);
    problem =
        new Problem(
            instance.toBuilder()
                .tasks(instance.tasks().stream().map(this::discounted).toList())
                .softTasks(instance.tasks().stream().map(Task::id).toList())
                .prices(instance.prices().withBreach(0))
                .build());
    bookings = new Bookings(horizon);

    nobody = bookings.setOf(List.of());
    own =
        problem.crews.stream()
            .map(
                crew ->
                    crew.team == null
                        ? nobody
                        : bookings.setOf(horizon.crew(crew.team.id()).people()))
            .toArray(long[][]::new);
    inTeams =
        bookings.setOf(
            horizon.crews().values().stream().flatMap(crew -> crew.people().stream()).toList());
    noticeSteps = horizon.grid().steps(horizon.setup().planning().notice());
  }

  private Task discounted(Task task) {
    return new Task(
        task.id(),
        task.place(),
        task.earliestStart(),
        task.latestFinish(),
        task.hardLatestFinish(),
        task.weight() * tariff.discount(task),
        task.modes());
  }

  /** Takes over a plan's tours, and says whether all of them could be. */
  boolean load(NamedPlan plan) {
    List<String> ids = problem.instance.tasks().stream().map(Task::id).toList();
    for (NamedTour named : plan.tours()) {
      Stop stop =
          problem.crews.stream()
              .filter(crew -> drives(crew, named))
              .reduce((fresh, team) -> team)
              .map(crew -> problem.start(crew, named.tour().leave() - horizon.start()))
              .orElse(null);
      for (String task : named.tour().tasks()) {
        stop = extend(stop, ids.indexOf(task));
      }
      if (stop == null) {
        return false;
      }
      add(outing(stop, bookings.setOf(named.people())));
    }
    return true;
  }

  private static boolean drives(Crew crew, NamedTour named) {
    return crew.formation.workers().equals(named.tour().formation().workers())
        && (crew.team == null || crew.team.id().equals(named.team()));
  }

  Proposal proposal(Outing outing) {
    List<Person> people = bookings.peopleIn(outing.people);
    Headcount workers = Person.count(people, problem.levels);
    List<String> tasks =
        Arrays.stream(outing.stops)
            .skip(1)
            .map(stop -> problem.instance.tasks().get(stop.task).id())
            .toList();
    return horizon.proposal(
        new Tour(outing.crew.formation, workers, horizon.start() + outing.leave, tasks),
        outing.crew.team == null ? null : outing.crew.team.id(),
        people);
  }

  int timelyLeave(int task) {
    return Math.max(0, problem.latestSureLeave(task));
  }

  double cost() {
    double sum = 0;
    for (Outing outing : outings) {
      sum += outing.cost;
    }
    return sum;
  }

  boolean hasBreach() {
    return outings.stream()
        .anyMatch(outing -> Arrays.stream(outing.stops).skip(1).anyMatch(problem::breaches));
  }

  private void add(Outing outing) {
    outings.add(outing);
    bookings.book(outing.people, outing.leave, outing.back);
  }

  void remove(Outing outing) {
    outings.remove(outing);
    bookings.release(outing.people, outing.leave, outing.back);
  }

  void restore(List<Outing> earlier) {
    for (Outing outing : outings) {
      if (!earlier.contains(outing)) {
        bookings.release(outing.people, outing.leave, outing.back);
      }
    }
    for (Outing outing : earlier) {
      if (!outings.contains(outing)) {
        bookings.book(outing.people, outing.leave, outing.back);
      }
    }
    outings.clear();
    outings.addAll(earlier);
  }

  @Nullable Stop extend(@Nullable Stop from, int task) {
    if (from == null) {
      return null;
    }
    work += from.workToExtend();
    return problem.extend(from, task);
  }

  /** What a route costs, whoever drives it. */
  double cost(Stop last) {
    double cost = last.cost;
    int stops = 0;
    for (Stop stop = last; stop.previous != null; stop = Objects.requireNonNull(stop.previous)) {
      stops++;
      if (problem.breaches(stop)) {
        cost += tariff.risk(problem.weight[stop.task], problem.onTime(stop));
      }
    }
    return cost + (last.crew.team == null ? tariff.laterStops(stops) : 0);
  }

  /**
   * What finding people adds to a route's cost, which is infinite if there are none. Those of the
   * outing that it replaces count as free.
   */
  double priceOfPeople(Stop last, @Nullable Outing replaced) {
    work += TICKS_TO_STAFF;
    Crew crew = last.crew;
    int back = problem.back(last);
    if (crew.isInField() && last.task == Stop.START && replaced != null && back <= replaced.back) {
      // A team that goes straight home may overrun its shift.
      return 0;
    }
    long[] free =
        replaced == null
            ? bookings.freeOver(last.leave, back)
            : bookings.freeOver(last.leave, back, replaced);
    if (crew.team != null && Bookings.holdsAll(free, own[crew.index])) {
      return !crew.isInField() || problem.mayEndAt(last) ? 0 : Double.POSITIVE_INFINITY;
    }
    if (crew.isInField() || !bookings.canForm(free, crew.formation.workers())) {
      return Double.POSITIVE_INFINITY;
    }
    return crew.team == null ? 0 : tariff.restaffing();
  }

  /** Names people for a route whose {@link #priceOfPeople} is finite, and books them. */
  void put(Stop last, @Nullable Outing replaced) {
    work += 3 * TICKS_TO_STAFF;
    if (replaced != null) {
      remove(replaced);
    }
    Crew crew = last.crew;
    int back = problem.back(last);
    long[] free = bookings.freeOver(last.leave, back);
    long[] people = own[crew.index];
    if (!crew.isInField() && (crew.team == null || !Bookings.holdsAll(free, people))) {
      long[] toSpare = last.leave <= noticeSteps ? inTeams : nobody;
      people = bookings.pick(free, crew.formation.workers(), people, toSpare, back);
    }
    add(outing(last, people));
  }

  private Outing outing(Stop last, long[] people) {
    boolean restaffed = last.crew.team != null && !Arrays.equals(people, own[last.crew.index]);
    return new Outing(
        last, problem.back(last), people, cost(last) + (restaffed ? tariff.restaffing() : 0));
  }
}
