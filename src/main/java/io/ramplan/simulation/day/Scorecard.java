package io.ramplan.simulation.day;

import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Stop;
import io.ramplan.model.Distribution;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts what really happened, whatever the planner believed. */
final class Scorecard {
  private static final double PROMISE = 0.9;

  private final Set<String> started = new HashSet<>();
  private final Map<String, Instant> finishes = new HashMap<>();
  private final Set<String> promised = new HashSet<>();
  private int teams;
  private int changes;
  private int overruns;

  void told(Assignment told) {
    if (told.kind() == Assignment.Kind.ASSIGNED) {
      teams++;
    } else {
      changes++;
    }
  }

  /** Notes what the plan said of a task as its team left, for a flight that will move no more. */
  void leftFor(Stop stop) {
    if (stop.onTimeProbability() >= PROMISE - Distribution.TOLERANCE) {
      promised.add(stop.task());
    }
  }

  void started(String task) {
    started.add(task);
  }

  void abandoned(String task) {
    started.remove(task);
  }

  boolean hasStarted(String task) {
    return started.contains(task);
  }

  void finished(String task, Instant at) {
    finishes.put(task, at);
  }

  void cameBack(boolean overran) {
    overruns += overran ? 1 : 0;
  }

  Outcome outcome(Collection<FlightStory> flights, Scenario scenario, Duration step) {
    List<FlightStory> tasks = flights.stream().filter(FlightStory::operates).toList();
    int onTime = 0;
    int kept = 0;
    double cost = 0;
    for (FlightStory flight : tasks) {
      Instant finish = finishes.get(flight.id());
      Instant givenUp =
          Collections.min(List.of(flight.due().plus(Demands.GIVE_UP_AFTER), scenario.end()));
      cost += flight.cost(finish == null ? givenUp : finish, step);
      if (finish != null) {
        boolean punctual = !finish.isAfter(flight.due());
        onTime += punctual ? 1 : 0;
        kept += punctual && promised.contains(flight.id()) ? 1 : 0;
      }
    }
    int promises = (int) tasks.stream().filter(flight -> promised.contains(flight.id())).count();
    return new Outcome(
        scenario.workers(),
        tasks.size(),
        tasks.size() - onTime,
        tasks.size() - finishes.size(),
        teams,
        changes,
        cost,
        promises,
        kept,
        overruns);
  }
}
