package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Calendar;
import io.ramplan.dispatch.horizon.Crew;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.Headcount;
import io.ramplan.model.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the people for a tour from those who are free. The solver counts heads at each step, but
 * a tour needs the same people from start to end.
 */
final class Naming {
  private final Horizon horizon;
  private final Calendar calendar;

  /** The announced teams that have no tour yet, whose people others should leave alone. */
  private final Map<String, Crew> waiting = new LinkedHashMap<>();

  private final Set<Person> inTheField = new HashSet<>();

  Naming(Horizon horizon, Calendar calendar) {
    this.horizon = horizon;
    this.calendar = calendar;
    horizon.crews().values().stream()
        .filter(crew -> crew.phase() == PlannedTour.Phase.OUT)
        .forEach(crew -> inTheField.addAll(crew.people()));
    horizon.instance().teams().stream()
        .filter(AnnouncedTeam.class::isInstance)
        .forEach(team -> waiting.put(team.id(), horizon.crew(team.id())));
  }

  void placed(@Nullable String team) {
    waiting.remove(team);
  }

  /** People of the tour's own levels if they are free, and else any who cover its formation. */
  Optional<List<Person>> choose(
      Tour tour, int back, @Nullable String team, List<String> preferred) {
    List<Person> free = calendar.freeOver(tour.leave(), back);
    Headcount available = Person.count(free, tour.workers().levels());
    Headcount need =
        available.canForm(tour.workers()) ? tour.workers() : tour.formation().workers();
    if (!available.canForm(need)) {
      return Optional.empty();
    }
    List<String> own =
        preferred.isEmpty() && team != null ? Person.ids(horizon.crew(team).people()) : preferred;
    Set<Person> promised = promisedBefore(back, team);
    boolean announcedSoon =
        team != null
            || !horizon
                .grid()
                .time(tour.leave())
                .isAfter(horizon.now().plus(horizon.setup().planning().notice()));
    List<Person> chosen = new ArrayList<>();
    Comparator<Person> order =
        Comparator.comparingInt(Person::level)
            .thenComparing(person -> !own.contains(person.id()))
            .thenComparing(promised::contains)
            // Somebody who is still out may be late, or be given more work there.
            .thenComparing(person -> announcedSoon && inTheField.contains(person))
            // Who must stop soonest goes first, which saves the others for longer tours.
            .thenComparingInt(person -> calendar.freeUntil(person, tour.leave()))
            .thenComparing(
                person ->
                    chosen.stream()
                        .noneMatch(
                            mate ->
                                mate.lastTeam() != null
                                    && mate.lastTeam().equals(person.lastTeam())))
            .thenComparing(Person::id);
    for (int level = need.levels() - 1; level >= 0; level--) {
      int least = level;
      for (int place = 0; place < need.at(level); place++) {
        Person best =
            free.stream().filter(person -> person.level() >= least).min(order).orElseThrow();
        free.remove(best);
        chosen.add(best);
      }
    }
    return Optional.of(List.copyOf(chosen));
  }

  private Set<Person> promisedBefore(int back, @Nullable String team) {
    Set<Person> promised = new HashSet<>();
    for (Crew crew : waiting.values()) {
      if (!crew.id().equals(team) && horizon.grid().floor(crew.team().told().leave()) < back) {
        promised.addAll(crew.people());
      }
    }
    return promised;
  }
}
