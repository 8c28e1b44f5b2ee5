package io.ramplan.simulation.day;

import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.event.Progress.Kind;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.simulation.SyntheticApron;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A team in the world. It does as it was last told, but ends a drive or a task that it is on. */
final class WorldTeam {
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  private enum Doing {
    WAITING_TO_LEAVE,
    DRIVING,
    STANDING,
    WORKING
  }

  private final World world;
  private final Set<String> passed = new HashSet<>();
  private Assignment told;
  private Doing doing = Doing.WAITING_TO_LEAVE;
  private List<String> workersTaken = List.of();
  private String place = SyntheticApron.DEPOT;
  private String task = "";
  private Instant leftAt;
  private Instant wakesAt;
  private Instant workingSince = Instant.MIN;

  WorldTeam(World world, Assignment told) {
    this.world = world;
    this.told = told;
    this.wakesAt = Collections.max(List.of(told.leave(), told.at()));
    this.leftAt = wakesAt;
  }

  String id() {
    return told.team();
  }

  Instant wakesAt() {
    return wakesAt;
  }

  void hear(Assignment news) {
    told = news;
    // Only who was absent leaves a team in the field. A swap that comes too late changes nothing.
    List<String> gone =
        workersTaken.stream()
            .filter(
                worker ->
                    !news.workers().contains(worker)
                        && world.disruptions().absentSince(worker, leftAt))
            .toList();
    world.letGo(gone);
    workersTaken = workersTaken.stream().filter(worker -> !gone.contains(worker)).toList();
    if (doing == Doing.WAITING_TO_LEAVE) {
      wakesAt =
          news.stops().isEmpty() ? news.at() : Collections.max(List.of(news.leave(), news.at()));
    } else if (doing == Doing.STANDING) {
      wakesAt = news.at();
    }
  }

  /** Gives up the work in hand if those who are left cannot do it. */
  void countHeads(Instant now) {
    if (doing == Doing.WORKING && workOn(task, now).isEmpty()) {
      world.scorecard().abandoned(task);
      passed.remove(task);
      doing = Doing.STANDING;
      wakesAt = now;
    }
  }

  /** Does what is due at {@link #wakesAt}, and says whether the team still exists. */
  boolean act() {
    Instant now = wakesAt;
    if (doing == Doing.WAITING_TO_LEAVE) {
      if (next() == null) {
        return false;
      }
      if (!world.leave(told, now)) {
        wakesAt = now.plusSeconds(20);
        return true;
      }
      workersTaken = told.workers();
      leftAt = now;
      world.report(Progress.of(world.station(), now, id(), Kind.LEFT));
    } else if (doing == Doing.DRIVING && place.equals(SyntheticApron.DEPOT)) {
      world.comeBack(
          workersTaken, new Period(leftAt, now.isAfter(leftAt) ? now : now.plusSeconds(1)));
      world.report(Progress.of(world.station(), now, id(), Kind.BACK));
      return false;
    } else if (doing == Doing.DRIVING) {
      world.report(Progress.arrived(world.station(), now, id(), place));
    } else if (doing == Doing.WORKING) {
      Duration rested = world.disruptions().rest(workingSince, now);
      if (!rested.isZero()) {
        workingSince = now;
        wakesAt = now.plus(rested);
        return true;
      }
      world.scorecard().finished(task, now);
      world.report(Progress.onTask(world.station(), now, id(), Kind.FINISHED, task));
      world.flight(task).offBlock(world.station(), now).ifPresent(world::report);
    }
    goOn(now);
    return true;
  }

  private void goOn(Instant now) {
    Stop next = next();
    String target = next == null ? SyntheticApron.DEPOT : Demand.place(next.task(), next.stand());
    if (next != null && (doing == Doing.WORKING || !target.equals(place))) {
      world.setOff(id(), next.task());
    }
    if (next == null || !target.equals(place)) {
      wakesAt =
          world.drive(place, target, now, next == null ? "home from " + task : "to " + next.task());
      place = target;
      doing = Doing.DRIVING;
      return;
    }
    FlightStory flight = world.flight(next.task());
    Optional<Duration> work = workOn(next.task(), now);
    if (world.scorecard().hasStarted(next.task())) {
      passed.add(next.task());
      goOn(now);
    } else if (work.isPresent()
        && flight.workable(next.stand(), now)
        && !world.disruptions().closed(now)) {
      task = next.task();
      passed.add(task);
      world.scorecard().started(task);
      world.report(Progress.onTask(world.station(), now, id(), Kind.STARTED, task));
      workingSince = now;
      wakesAt = now.plus(work.get());
      doing = Doing.WORKING;
    } else if (!world.informsPlanner() && now.isAfter(next.start().plus(PATIENCE))) {
      passed.add(next.task());
      goOn(now);
    } else {
      wakesAt = now.truncatedTo(ChronoUnit.MINUTES).plusSeconds(60);
      doing = Doing.STANDING;
    }
  }

  private Optional<Duration> workOn(String id, Instant now) {
    return world.flight(id).workFor(world.levels(world.disruptions().present(workersTaken, now)));
  }

  /** A planner that only assumes progress may take a stop for done that nobody has begun. */
  private @Nullable Stop next() {
    return told.stops().stream()
        .filter(stop -> !passed.contains(stop.task()))
        .findFirst()
        .orElse(null);
  }
}
