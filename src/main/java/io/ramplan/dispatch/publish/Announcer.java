package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Assignment.Kind;
import io.ramplan.dispatch.output.PlannedTour;
import io.ramplan.dispatch.output.PlannedTour.Phase;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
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
  private final List<Assignment> sent = new ArrayList<>();

  Announcer(StationState state, Instant now, long planVersion, Reasons reasons) {
    this.state = state;
    this.now = now;
    this.planVersion = planVersion;
    this.reasons = reasons;
  }

  /** The messages so far. Those that free people come first. */
  List<Assignment> sent() {
    return sent.stream().sorted(Comparator.comparing(Assignment::kind).reversed()).toList();
  }

  boolean withinNotice(PlannedTour tour) {
    return !tour.leave().isAfter(now.plus(state.requireSetup().planning().notice()));
  }

  /** Makes a team of a tour that has none, if it leaves within the notice period. */
  PlannedTour announceIfDue(PlannedTour tour) {
    if (tour.team() != null || !withinNotice(tour)) {
      return tour;
    }
    state.add(StationState.Count.TEAMS, 1);
    String id = "T" + state.count(StationState.Count.TEAMS);
    String flights = tour.stops().stream().map(Stop::flight).collect(Collectors.joining(", "));
    String reason =
        "New tour for " + flights + reasons.forNew(tour).map(why -> ": " + why).orElse("");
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
            tour.back(),
            tour.stops(),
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
  void update(LiveTeam team, PlannedTour tour, Instant start) {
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
    String reason = "Tour cancelled: " + reasons.forChange(team, null);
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
