package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.Progress.Kind;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.horizon.Itinerary;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.Flight.Work;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.LiveTeam.Whereabouts;
import io.ramplan.dispatch.state.Stamped;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Count;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows the teams through their reports, which may be late, repeated or missing. A later report
 * ends work that was begun, but work that was never reported is not taken as done.
 */
public record ProgressIntake(StationState state) {
  /** Applies a team's own report, which calls for a plan if it is news. */
  public void apply(Progress report, Instant now, Instant wall) {
    if (Duration.between(now, report.at()).toDays() > 0) {
      throw new RefusedEventException(
          "future",
          "team " + report.team() + " reports from " + report.at() + ", but it is only " + now);
    }
    LiveTeam before = state.teams().get(report.team());
    if (before == null) {
      throw new RefusedEventException(
          "unknown", "there is no team " + report.team() + ", or it has been back for hours");
    }
    if (report.task() != null && state.flights().get(report.task()) == null) {
      throw new RefusedEventException(
          "unknown", "team " + report.team() + " reports on the unknown task " + report.task());
    }
    if (report.kind() == Kind.ACKNOWLEDGED) {
      state.put(before.acknowledging(Math.min(revision(report, before), before.told().revision())));
      return;
    }
    if (report.kind() == Kind.ARRIVED || report.kind() == Kind.BACK) {
      new ObservationIntake(state).offerDrive(before, place(report, before, null), report.at());
    }
    List<Flight> worked = Itinerary.worked(before, state.flights());
    record(report);
    LiveTeam after = state.teams().require(report.team());
    if (after.declined() && !before.declined()) {
      new Backlog(state)
          .note(Cause.team(after.id()), "team " + after.id() + " declined its tour", wall);
    } else if (!after.workers().equals(before.workers())) {
      new Backlog(state)
          .note(
              Cause.team(after.id()),
              "team " + after.id() + " had left before its people were changed",
              wall);
    } else if (!after.equals(before) || !worked.equals(Itinerary.worked(after, state.flights()))) {
      new Backlog(state).note(wall);
    }
  }

  /** Takes a report as true, whether a team made it or it is only assumed. */
  public void record(Progress report) {
    LiveTeam team = state.teams().require(report.team());
    if (report.kind() == Kind.DECLINED) {
      state.put(
          team.active() && revision(report, team) >= team.told().revision()
              ? team.declining()
              : team);
      return;
    }
    Flight flight = report.task() == null ? null : state.flights().get(report.task());
    String place = place(report, team, flight);
    if (flight != null && (report.kind() == Kind.STARTED || report.kind() == Kind.FINISHED)) {
      team = recordWork(report, team, flight, place);
    }
    Whereabouts seen = team.whereabouts();
    team =
        team.withWhereabouts(
            seen == null ? Whereabouts.first(place, report) : seen.reported(place, report));
    storeAndEndWork(report.kind() == Kind.BACK ? team.endingAt(report.at()) : team);
    endEarlierTours(state.teams().require(team.id()));
  }

  private static int revision(Progress report, LiveTeam team) {
    return Objects.requireNonNullElse(
        report.revision(),
        team.told().revision() - (report.at().isBefore(team.told().at()) ? 1 : 0));
  }

  private String place(Progress report, LiveTeam team, @Nullable Flight flight) {
    if (report.kind() == Kind.ARRIVED) {
      return Objects.requireNonNull(report.place());
    }
    if (flight == null || report.kind() == Kind.LEFT || report.kind() == Kind.BACK) {
      return state.requireSetup().depot();
    }
    return team.told().stops().stream()
        .filter(stop -> stop.task().equals(flight.id()) && stop.stand() != null)
        .map(stop -> Demand.place(stop.task(), stop.stand()))
        .findFirst()
        .orElse(Demand.place(flight.id(), Stamped.valueOf(flight.facts().stand())));
  }

  private LiveTeam recordWork(Progress report, LiveTeam team, Flight flight, String place) {
    Work work = flight.work();
    Instant at = report.at();
    boolean ours = work != null && work.team().equals(team.id());
    if (report.kind() == Kind.FINISHED) {
      Work begun =
          work != null && (ours || flight.served())
              ? work
              : new Work(team.id(), place, at, null, false);
      finish(flight, begun, at);
    } else if (work != null && ours) {
      state
          .flights()
          .put(
              flight.withWork(
                  new Work(
                      team.id(),
                      work.place(),
                      earlier(at, work.startedAt()),
                      work.finishedAt(),
                      work.late())));
    } else {
      boolean handedOver = team.worked().contains(flight.id()) && !at.isAfter(team.told().at());
      if (!handedOver && !flight.served() && (work == null || outranks(team, at, work))) {
        state.flights().put(flight.withWork(new Work(team.id(), place, at, null, false)));
      }
    }
    return team.workingOn(flight.id());
  }

  /** Of two teams that began one task, it belongs to the first that is still a team. */
  private boolean outranks(LiveTeam team, Instant at, Work other) {
    LiveTeam holder = state.teams().get(other.team());
    return holder == null || !holder.active() || (team.active() && at.isBefore(other.startedAt()));
  }

  private void finish(Flight flight, Work work, Instant at) {
    Instant known = work.finishedAt();
    if (known != null && !at.isBefore(known)) {
      return;
    }
    Demand demand = new Demands(state).of(flight);
    boolean late = demand != null && at.isAfter(demand.window().latestFinish());
    state
        .flights()
        .put(
            flight.withWork(
                new Work(work.team(), work.place(), earlier(at, work.startedAt()), at, late)));
    state.add(Count.SERVED, known == null ? 1 : 0);
    boolean counted = work.late() || state.givenUp().get(flight.id()) != null;
    state.givenUp().remove(flight.id());
    state.add(Count.LATE, (late ? 1 : 0) - (counted ? 1 : 0));
  }

  /** Stores a team, and finishes whatever it had begun before it was last seen elsewhere. */
  private void storeAndEndWork(LiveTeam team) {
    state.put(team);
    Whereabouts seen = Objects.requireNonNull(team.whereabouts());
    boolean back = !team.active() && team.told().kind() != Assignment.Kind.CANCELLED;
    for (Flight flight : Itinerary.worked(team, state.flights())) {
      Work work = Objects.requireNonNull(flight.work());
      boolean elsewhere =
          seen.task() == null
              ? !seen.place().equals(work.place())
              : !seen.task().equals(flight.id());
      if (!flight.served() && elsewhere && seen.reportedAt().isAfter(work.startedAt())) {
        finish(flight, work, seen.reportedAt());
      } else if (!flight.served() && back) {
        finish(flight, work, Objects.requireNonNull(team.endedAt()));
      }
    }
  }

  /** Who is out with one team is back from any that left before it. */
  private void endEarlierTours(LiveTeam team) {
    Instant left = Objects.requireNonNull(team.whereabouts()).leftAt();
    for (LiveTeam other :
        state.teams().values().stream().filter(each -> each.active() || team.active()).toList()) {
      Whereabouts seen = other.whereabouts();
      if (seen == null
          || other.id().equals(team.id())
          || Collections.disjoint(other.workers(), team.workers())) {
        continue;
      }
      if (other.active() && !seen.leftAt().isAfter(left)) {
        storeAndEndWork(other.endingAt(left));
      } else if (team.active() && seen.leftAt().isAfter(left)) {
        storeAndEndWork(team.endingAt(seen.leftAt()));
      }
    }
  }

  private static Instant earlier(Instant one, Instant other) {
    return one.isBefore(other) ? one : other;
  }
}
