package io.ramplan.stream.trial;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Teams that do as they last heard, however late that is, and report each step. */
final class Crews {
  private final Map<String, Team> teams = new LinkedHashMap<>();
  private final Set<String> begun = new HashSet<>();
  private final Set<String> workersOut = new HashSet<>();

  void hear(Assignment told) {
    if (told.kind() == Assignment.Kind.ASSIGNED) {
      teams.put(told.team(), new Team());
    }
    if (teams.containsKey(told.team())) {
      teams.get(told.team()).told = told;
    }
  }

  /** At most one report from each team. */
  List<Progress> reports(Instant now) {
    return List.copyOf(teams.values()).stream().flatMap(team -> team.act(now).stream()).toList();
  }

  /** The tasks that teams have been told of, and have not begun. */
  List<String> tasksAhead() {
    return teams.values().stream().flatMap(Team::ahead).map(Stop::task).toList();
  }

  boolean hasBegun(String task) {
    return begun.contains(task);
  }

  private final class Team {
    Assignment told;
    List<String> out = List.of();
    String task;
    Instant busyUntil = Instant.MIN;

    Stream<Stop> ahead() {
      return told.stopsAhead().stream().filter(stop -> !begun.contains(stop.task()));
    }

    Optional<Progress> act(Instant now) {
      Stop next = ahead().findFirst().orElse(null);
      if (now.isBefore(busyUntil)) {
        return Optional.empty();
      } else if (out.isEmpty()) {
        return next == null ? Optional.empty() : leave(now);
      } else if (task != null) {
        Optional<Progress> finished = report(now, Progress.Kind.FINISHED);
        task = null;
        return finished;
      } else if (next != null && !now.isBefore(next.start())) {
        task = next.task();
        begun.add(task);
        busyUntil = now.plus(Duration.between(next.start(), next.finish()));
        return report(now, Progress.Kind.STARTED);
      } else if (next == null && !now.isBefore(told.back())) {
        teams.remove(told.team());
        out.forEach(workersOut::remove);
        return report(now, Progress.Kind.BACK);
      }
      return Optional.empty();
    }

    private Optional<Progress> leave(Instant now) {
      if (now.isBefore(told.leave()) || !Collections.disjoint(workersOut, told.workers())) {
        return Optional.empty();
      }
      out = told.workers();
      workersOut.addAll(out);
      return report(now, Progress.Kind.LEFT);
    }

    private Optional<Progress> report(Instant now, Progress.Kind kind) {
      return Optional.of(new Progress(told.station(), now, told.team(), kind, task, null, null));
    }
  }
}
