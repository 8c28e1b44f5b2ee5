package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.StationState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a plan, or one team's part of it, changed. Made before any team is told anything. */
final class Reasons {
  private static final int MOST_CAUSES = 3;

  private final StationState state;
  private final List<LiveTeam> teams;
  private final Instant now;

  Reasons(StationState state, Instant now) {
    this.state = state;
    this.teams = state.activeTeams();
    this.now = now;
  }

  /** The latest changes that the plan answers. */
  String trigger() {
    List<String> all =
        state.causes().values().stream()
            .sorted(
                Comparator.comparing((Cause cause) -> !cause.subject().equals(Cause.STATION))
                    .thenComparingLong(cause -> -cause.change()))
            .map(Cause::words)
            .toList();
    if (all.isEmpty()) {
      return new Backlog(state).empty() ? "the horizon rolled on" : "teams reported progress";
    }
    return join(all);
  }

  /** What has happened to a new tour's flights, or to the teams that had them. */
  Optional<String> forNew(PlannedTour tour) {
    return nearest(null, tour.stopsAhead(), List.of());
  }

  /** What has happened to a team, else to those that it relieves, else anywhere. */
  String forChange(LiveTeam team, @Nullable PlannedTour tour) {
    List<Stop> stops = new ArrayList<>(Itinerary.remaining(team, state.flights()));
    stops.addAll(tour == null ? List.of() : tour.stopsAhead());
    List<String> workers =
        Stream.concat(
                team.told().workers().stream(),
                tour == null ? Stream.empty() : tour.workers().stream())
            .toList();
    return nearest(team, stops, workers)
        .orElseGet(
            () ->
                state.causes().values().isEmpty()
                    ? "the coming flights are served better this way"
                    : "other work has to move, since " + trigger());
  }

  private Optional<String> nearest(@Nullable LiveTeam own, List<Stop> stops, List<String> workers) {
    Set<String> words = new LinkedHashSet<>();
    stops.forEach(stop -> add(words, Cause.task(stop.task())));
    if (own != null) {
      addCausesOf(own, words);
      add(words, Cause.STATION);
    }
    Set<String> tasks = stops.stream().map(Stop::task).collect(Collectors.toSet());
    for (LiveTeam other : teams) {
      boolean related =
          !Collections.disjoint(other.told().workers(), workers)
              || Itinerary.remaining(other, state.flights()).stream()
                  .anyMatch(stop -> tasks.contains(stop.task()));
      if (related && words.isEmpty()) {
        addCausesOf(other, words);
      }
    }
    return words.isEmpty() ? Optional.empty() : Optional.of(join(List.copyOf(words)));
  }

  private void addCausesOf(LiveTeam team, Set<String> words) {
    add(words, Cause.team(team.id()));
    team.told().workers().forEach(worker -> add(words, Cause.worker(worker)));
    Itinerary.remaining(team, state.flights()).forEach(stop -> add(words, Cause.task(stop.task())));
    if (words.isEmpty() && behindTime(team)) {
      words.add("team " + team.id() + " is running late");
    }
  }

  private boolean behindTime(LiveTeam team) {
    if (team.whereabouts() == null) {
      return team.told().leave().isBefore(now);
    }
    Stop next = Itinerary.next(team, state.flights());
    if (next == null) {
      return team.told().back().isBefore(now);
    }
    Flight flight = state.flights().get(next.task());
    Flight.Work work = flight == null ? null : flight.work();
    return next.start().isBefore(work == null ? now : work.startedAt());
  }

  private void add(Set<String> words, String subject) {
    Optional.ofNullable(state.causes().get(subject)).map(Cause::words).ifPresent(words::add);
  }

  private static String join(List<String> causes) {
    int more = causes.size() - MOST_CAUSES;
    return more <= 0
        ? String.join("; ", causes)
        : String.join("; ", causes.subList(0, MOST_CAUSES)) + "; and " + more + " more";
  }
}
