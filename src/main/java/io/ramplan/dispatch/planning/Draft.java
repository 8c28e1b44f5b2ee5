package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Calendar;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import io.ramplan.model.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan in the making, in which nobody is ever booked twice, off shift or over a break. */
public final class Draft {
  /**
   * One way to serve a task.
   *
   * @param replaces the tour that it extends, or null if it is a new one
   */
  public record Option(NamedTour tour, @Nullable NamedTour replaces) {
    public double addedCost() {
      return tour.total() - (replaces == null ? 0 : replaces.total());
    }

    /** The steps for which it keeps people busy, summed over them. */
    public int addedEffort() {
      return tour.people().size()
          * (tour.back() - (replaces == null ? tour.tour().leave() : replaces.back()));
    }
  }

  private final Horizon horizon;
  private final Instance instance;
  private final Calendar calendar;
  private final Naming naming;
  private final List<NamedTour> tours = new ArrayList<>();

  public Draft(Horizon horizon) {
    this.horizon = horizon;
    this.instance = horizon.instance();
    this.calendar = horizon.calendar().copy();
    this.naming = new Naming(horizon, calendar);
  }

  public List<NamedTour> tours() {
    return Collections.unmodifiableList(tours);
  }

  /** Sends a team in the field on to as many of these tasks as it can do, and then home. */
  public void sendOn(FieldTeam team, List<String> tasks) {
    List<String> kept = new ArrayList<>(servable(tasks, team.formation()));
    while (true) {
      TourEvaluation tour =
          TourEvaluation.of(
              instance,
              new Tour(team.formation(), team.workers(), horizon.start(), kept, team.id()));
      if (kept.isEmpty() || tour.back() <= team.backBy()) {
        take(new Option(new NamedTour(tour, horizon.crew(team.id()).people(), team.id()), null));
        return;
      }
      kept.remove(kept.size() - 1);
    }
  }

  public void take(Option option) {
    NamedTour old = option.replaces();
    NamedTour tour = option.tour();
    if (old == null) {
      tours.add(tour);
    } else {
      tours.set(tours.indexOf(old), tour);
    }
    // Time that a tour gives back stays booked: it may have been an overrun, and so not free.
    tour.people().forEach(person -> calendar.book(person, tour.tour().leave(), tour.back()));
    naming.placed(tour.team());
  }

  /** Every way to add a task to a tour: at its end, or anywhere in it. */
  public Stream<Option> extensions(Task task, boolean anywhere) {
    return tours.stream().flatMap(named -> extensions(named, task, anywhere).stream());
  }

  /** The ways to add a task at the end of the few tours that are back first and can take it. */
  Stream<Option> soonestExtensions(Task task, int few) {
    return tours.stream()
        .sorted(Comparator.comparingInt(NamedTour::back))
        .flatMap(named -> extensions(named, task, false).stream())
        .limit(few);
  }

  private List<Option> extensions(NamedTour named, Task task, boolean anywhere) {
    Tour tour = named.tour();
    OptionalInt work = task.durationWith(tour.formation());
    if (work.isEmpty()) {
      return List.of();
    }
    int backBy = calendar.freeUntil(named.people(), named.back());
    if (tour.team() != null) {
      backBy = Math.min(backBy, instance.team(tour.team()).backBy());
    }
    List<Visit> visits = named.evaluation().visits();
    int done = visits.isEmpty() ? tour.leave() : visits.get(visits.size() - 1).finish().min();
    if (!anywhere && done + work.getAsInt() > backBy) {
      return List.of();
    }
    List<Option> options = new ArrayList<>();
    for (int position = anywhere ? 0 : visits.size(); position <= visits.size(); position++) {
      List<String> tasks = new ArrayList<>(tour.tasks());
      tasks.add(position, task.id());
      TourEvaluation longer =
          TourEvaluation.of(
              instance,
              new Tour(tour.formation(), tour.workers(), tour.leave(), tasks, tour.team()));
      if (longer.back() <= backBy) {
        options.add(new Option(new NamedTour(longer, named.people(), named.team()), named));
      }
    }
    return options;
  }

  /** For each of a task's modes, a tour from the depot that leaves as soon as it should and can. */
  public List<Option> newTours(Task task) {
    List<Option> options = new ArrayList<>();
    for (Mode mode : task.modes()) {
      Tour wanted =
          new Tour(
              mode.formation(),
              mode.formation().workers(),
              horizon.timelyLeave(task),
              List.of(task.id()));
      staffSoonest(wanted, null, List.of()).ifPresent(tour -> options.add(new Option(tour, null)));
    }
    return options;
  }

  /** Names people for a tour from the depot, putting it off until there are some. */
  Optional<NamedTour> staffSoonest(Tour wanted, @Nullable String team, List<String> preferred) {
    int work =
        wanted.tasks().stream()
            .mapToInt(id -> instance.task(id).durationWith(wanted.formation()).orElseThrow())
            .sum();
    return calendar
        .openings(wanted.formation().workers(), wanted.leave(), work)
        .mapToObj(
            leave ->
                new Tour(
                    wanted.formation(), wanted.workers(), leave, wanted.tasks(), wanted.team()))
        .map(later -> staff(later, team, preferred))
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(named -> named);
  }

  /** Names people for a tour from the depot, as it is. */
  Optional<NamedTour> staff(Tour wanted, @Nullable String team, List<String> preferred) {
    int back = TourEvaluation.of(instance, wanted).back();
    return naming
        .choose(wanted, back, team, preferred)
        .map(
            people -> {
              Headcount workers = Person.count(people, wanted.workers().levels());
              boolean continues =
                  wanted.team() != null
                      && workers.equals(wanted.workers())
                      && back <= instance.team(wanted.team()).backBy();
              Tour tour =
                  new Tour(
                      wanted.formation(),
                      workers,
                      wanted.leave(),
                      wanted.tasks(),
                      continues ? wanted.team() : null);
              return new NamedTour(TourEvaluation.of(instance, tour), people, team);
            });
  }

  List<String> servable(List<String> tasks, Formation formation) {
    return tasks.stream()
        .filter(id -> instance.task(id).durationWith(formation).isPresent())
        .toList();
  }
}
