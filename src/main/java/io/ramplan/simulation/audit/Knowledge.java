package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.CrewUpdate;
import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.DispatcherOverride;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.FlightUpdate.Clearable;
import io.ramplan.dispatch.event.GateChange;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.HandlingRule;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.dispatch.event.Period;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.event.TaskWindow;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a station has been told so far. It takes each leg to be named the same way throughout. */
final class Knowledge {
  private final Newest facts = new Newest();
  private final Map<String, Leg> legs = new LinkedHashMap<>();
  private final Map<String, String> tasksBySchedule = new HashMap<>();
  private final Set<String> roster = new HashSet<>();
  private @Nullable StationProfile profile;

  void read(Event event) {
    Instant at = event.at();
    if (event instanceof SetupPart part && part.profile() != null) {
      profile = part.profile();
    } else if (event instanceof FlightUpdate update) {
      read(update);
    } else if (event instanceof GateChange change) {
      task(change.leg());
    } else if (event instanceof CrewUpdate crew) {
      String worker = "worker " + crew.worker();
      roster.add(crew.worker());
      facts.offer(worker, "level", crew.level(), at);
      facts.offer(worker, "shifts", crew.shifts(), at);
      facts.offer(worker, "breaks", crew.breaks(), at);
      facts.offer(worker, "absences", crew.absences(), at);
    } else if (event instanceof DispatcherOverride order && order.task() == null) {
      facts.offer("ramp", "order", order.action(), at);
    }
  }

  StationProfile profile() {
    return Objects.requireNonNull(profile, "a plan came before any set-up");
  }

  boolean rampClosed() {
    return facts
        .get("ramp", "order", DispatcherOverride.Action.class)
        .equals(Optional.of(DispatcherOverride.Action.CLOSE_RAMP));
  }

  Set<String> tasks() {
    return legs.keySet();
  }

  /** Whether a flight still needs its task done. */
  boolean wanted(String task) {
    Leg leg = legs.get(task);
    return leg != null
        && operates(task)
        && (profile().airlines().isEmpty() || profile().airlines().contains(leg.airline()))
        && (leg.direction() == Direction.ARRIVAL
            || facts.get(task, "ACTUAL", Instant.class).isEmpty());
  }

  Optional<Instant> earliestStart(String task) {
    Optional<Instant> own =
        facts.get(task, "WINDOW", TaskWindow.class).map(TaskWindow::earliestStart);
    if (own.isPresent()
        || Objects.requireNonNull(legs.get(task)).direction() == Direction.ARRIVAL) {
      return own.or(() -> bestTime(task));
    }
    Optional<Instant> aircraftIn =
        facts
            .get(task, "INBOUND", Leg.class)
            .flatMap(
                leg -> {
                  String inbound = tasksBySchedule.get(leg.series() + leg.scheduled());
                  return inbound == null
                      ? Optional.ofNullable(leg.scheduled())
                      : bestTime(inbound).filter(time -> operates(inbound));
                });
    return bestTime(task)
        .map(time -> time.minus(rule(task).margin()).minus(rule(task).window()))
        .map(opens -> aircraftIn.filter(opens::isBefore).orElse(opens));
  }

  /** Whether these workers, all of them, make one of the task's formations or a better one. */
  boolean canServe(List<String> workers, String task) {
    return canForm(workers, task, true);
  }

  /** Whether some who are in no tour are free for long enough to serve a task, if only late. */
  boolean idleCouldServe(Set<String> busy, String task, Instant now) {
    Instant from =
        earliestStart(task).filter(now::isBefore).orElse(now).plus(Duration.ofMinutes(90));
    Period late = new Period(from, from.plus(Duration.ofHours(2)));
    return canForm(
        roster.stream()
            .filter(worker -> !busy.contains(worker) && available(worker, late))
            .toList(),
        task,
        false);
  }

  private boolean canForm(List<String> workers, String task, boolean allOfThem) {
    List<String> levels = profile().levels();
    List<Integer> have =
        workers.stream()
            .map(
                worker ->
                    levels.indexOf(facts.get("worker " + worker, "level", String.class).orElse("")))
            .sorted()
            .toList();
    List<HandlingMode> own = facts.list(task, "MODES", HandlingMode.class);
    for (HandlingMode mode : own.isEmpty() ? rule(task).modes() : own) {
      List<Integer> need =
          Objects.requireNonNull(profile().formations().get(mode.formation())).entrySet().stream()
              .flatMap(
                  level ->
                      Collections.nCopies(level.getValue(), levels.indexOf(level.getKey()))
                          .stream())
              .sorted()
              .toList();
      int spare = have.size() - need.size();
      if ((allOfThem ? spare == 0 : spare >= 0)
          && IntStream.range(0, need.size())
              .allMatch(place -> have.get(spare + place) >= need.get(place))) {
        return true;
      }
    }
    return false;
  }

  boolean available(String worker, Period period) {
    Instant covered = period.from();
    for (Period shift :
        periods(worker, "shifts").sorted(Comparator.comparing(Period::from)).toList()) {
      covered = shift.contains(covered) ? shift.until() : covered;
    }
    return !covered.isBefore(period.until())
        && Stream.concat(periods(worker, "breaks"), periods(worker, "absences"))
            .noneMatch(period::overlaps);
  }

  boolean absent(String worker, Instant time) {
    return periods(worker, "absences").anyMatch(away -> away.contains(time));
  }

  private void read(FlightUpdate update) {
    String task = task(update.leg());
    Instant at = update.at();
    facts.offer(task, "scheduled", update.leg().scheduled(), at);
    facts.offer(task, "ESTIMATED", update.estimated(), at);
    facts.offer(task, "TARGET", update.target(), at);
    facts.offer(task, "ACTUAL", update.actual(), at);
    facts.offer(task, "INBOUND", update.inbound(), at);
    facts.offer(task, "WINDOW", update.window(), at);
    facts.offer(task, "type", update.aircraftType(), at);
    facts.offer(task, "status", update.status(), at);
    facts.offer(task, "MODES", update.modes(), at);
    for (Clearable field : update.cleared()) {
      facts.clear(task, field.name(), at);
    }
  }

  private String task(Leg leg) {
    Instant scheduled = leg.scheduled();
    Object date =
        scheduled == null || leg.originDate() != null
            ? leg.originDate()
            : LocalDate.ofInstant(scheduled, ZoneOffset.UTC);
    String task = Objects.requireNonNullElse(leg.feedId(), leg.series() + "-" + date);
    legs.put(task, leg);
    tasksBySchedule.put(leg.series() + scheduled, task);
    return task;
  }

  private Optional<Instant> bestTime(String task) {
    return Stream.of("ACTUAL", "TARGET", "ESTIMATED", "scheduled")
        .flatMap(field -> facts.get(task, field, Instant.class).stream())
        .findFirst();
  }

  private boolean operates(String task) {
    return facts.get(task, "status", FlightStatus.class).orElse(FlightStatus.OPERATING)
        == FlightStatus.OPERATING;
  }

  private HandlingRule rule(String task) {
    String type = facts.get(task, "type", String.class).orElse("");
    return profile().handling().stream()
        .filter(rule -> rule.aircraftTypes().contains(type))
        .findFirst()
        .orElse(profile().handling().get(0));
  }

  private Stream<Period> periods(String worker, String field) {
    return facts.list("worker " + worker, field, Period.class).stream();
  }
}
