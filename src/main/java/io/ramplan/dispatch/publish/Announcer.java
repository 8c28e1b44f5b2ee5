package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.WayHome;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Assignment.Kind;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells teams of one plan, and remembers what each was told. */
final class Announcer {
  /** A team whose tour slips this far past the notice period is stood down, not kept waiting. */
  private static final Duration LONGEST_HOLD = Duration.ofMinutes(30);

  private final StationState state;
  private final Instant now;
  private final long planVersion;
  private final Reasons reasons;
  private final WayHome wayHome;
  private final List<Assignment> sent = new ArrayList<>();

  Announcer(StationState state, Instant now, long planVersion, Reasons reasons) {
    this.state = state;
    this.now = now;
    this.planVersion = planVersion;
    this.reasons = reasons;
    this.wayHome = new WayHome(state, now);
  }

  /** The messages so far. Those that free people come first. */
  List<Assignment> sent() {
    return sent.stream().sorted(Comparator.comparing(Assignment::kind).reversed()).toList();
  }

  private boolean withinNotice(PlannedTour tour) {
    return !tour.leave().isAfter(now.plus(state.requireSetup().planning().notice()));
  }

  /** Makes a team of a tour that has none, if it leaves within the notice period. */
  PlannedTour announceIfDue(PlannedTour tour) {
    if (tour.team() != null || !withinNotice(tour)) {
      return tour;
    }
    state.add(StationState.Count.TEAMS, 1);
    String id = "T" + state.count(StationState.Count.TEAMS);
    PlannedTour firm = firmPart(tour, List.of());
    String flights = firm.stops().stream().map(Stop::flight).collect(Collectors.joining(", "));
    String reason =
        "New tour for " + flights + reasons.forNew(firm).map(why -> ": " + why).orElse("");
    Assignment first =
        new Assignment(
            state.id(),
            now,
            id,
            1,
            Kind.ASSIGNED,
            planVersion,
            tour.workers(),
            List.of(),
            tour.leave(),
            firm.back(),
            firm.stops(),
            reason);
    state.put(LiveTeam.announced(first));
    sent.add(first);
    return withTeam(tour, id, Phase.ANNOUNCED);
  }

  /** Takes a tour from its team if it now leaves far later, unless a pin ties them together. */
  PlannedTour releaseIfFarOff(PlannedTour tour, Collection<String> pinnedTeams) {
    boolean farOff =
        tour.leave().isAfter(now.plus(state.requireSetup().planning().notice()).plus(LONGEST_HOLD));
    return tour.phase() == Phase.ANNOUNCED && farOff && !pinnedTeams.contains(tour.team())
        ? withTeam(tour, null, Phase.PLANNED)
        : tour;
  }

  /** Tells a team of its tour, if that differs from what it knows. */
  void update(LiveTeam team, PlannedTour planned, Instant start) {
    PlannedTour tour = firmPart(planned, team.told().stops());
    Difference difference = Difference.between(state, team, tour, start);
    if (!difference.none()) {
      boolean home = tour.stops().stream().allMatch(stop -> stop.state() == Stop.State.DONE);
      String what = difference.words() + (home ? " and goes home" : "");
      String reason =
          Character.toUpperCase(what.charAt(0))
              + what.substring(1)
              + ": "
              + reasons.forChange(team, tour);
      state.put(
          team.withTold(
              send(
                  team,
                  Kind.CHANGED,
                  tour.workers(),
                  tour.leave(),
                  tour.back(),
                  tour.stops(),
                  reason)));
    }
  }

  void cancel(LiveTeam team) {
    String reason =
        "Tour cancelled: "
            + (team.active()
                ? reasons.forChange(team, null)
                : "its people are back, with work not reported done");
    state.put(
        team.withTold(
                send(
                    team,
                    Kind.CANCELLED,
                    List.of(),
                    team.told().leave(),
                    team.told().back(),
                    List.of(),
                    reason))
            .endingAt(now));
  }

  /**
   * A tour as far as its team should know it: the stops that it sets off for within the notice
   * period, and those that it knows already or is pinned to. The rest can still change for free.
   */
  private PlannedTour firmPart(PlannedTour tour, List<Stop> told) {
    PlanningSettings settings = state.requireSetup().planning();
    Instant edge =
        now.plus(
            Collections.max(List.of(settings.notice(), settings.replanEvery().multipliedBy(2))));
    List<Stop> stops = tour.stops();
    int firm = 0;
    for (int index = 0; index < stops.size(); index++) {
      Stop stop = stops.get(index);
      Flight flight = state.flights().get(stop.task());
      if (index == 0
          || stop.state() != Stop.State.PLANNED
          || !stops.get(index - 1).finishEarly().isAfter(edge)
          || told.stream().anyMatch(known -> known.task().equals(stop.task()))
          || (flight != null && Stamped.valueOf(flight.pin()) != null)) {
        firm = index + 1;
      }
    }
    if (firm == stops.size()) {
      return tour;
    }
    Stop last = stops.get(firm - 1);
    Instant back = wayHome.from(Demand.place(last.task(), last.stand()), last.finishLate());
    return new PlannedTour(
        tour.team(),
        tour.phase(),
        tour.formation(),
        tour.headcount(),
        tour.workers(),
        tour.leave(),
        back,
        List.copyOf(stops.subList(0, firm)));
  }

  private Assignment send(
      LiveTeam team,
      Kind kind,
      List<String> workers,
      Instant leave,
      Instant back,
      List<Stop> stops,
      String reason) {
    List<String> takenOff =
        team.told().workers().stream().filter(worker -> !workers.contains(worker)).toList();
    Assignment message =
        new Assignment(
            state.id(),
            now,
            team.id(),
            team.told().revision() + 1,
            kind,
            planVersion,
            workers,
            takenOff,
            leave,
            back,
            stops,
            reason);
    sent.add(message);
    return message;
  }

  private static PlannedTour withTeam(PlannedTour tour, @Nullable String team, Phase phase) {
    return new PlannedTour(
        team,
        phase,
        tour.formation(),
        tour.headcount(),
        tour.workers(),
        tour.leave(),
        tour.back(),
        tour.stops());
  }
}
