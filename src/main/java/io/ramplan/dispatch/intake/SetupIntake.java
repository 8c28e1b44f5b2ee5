package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.event.SetupPart;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Cause;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a set-up, and puts it in force when it is whole. */
public record SetupIntake(StationState state, Instant wall) {
  /** An event from further ahead than this would outrank all true news until then. */
  public static final Duration CLOCK_SKEW = Duration.ofHours(1);

  private static final int MOST_STANDS = 5_000;

  public void apply(SetupPart part) {
    Setup present = state.setup();
    if (present != null && part.version() <= present.version()) {
      refuseIfEdited(part);
      return;
    }
    List<SetupPart> parts = new ArrayList<>(List.of(part));
    for (SetupPart other : state.setupParts().values()) {
      if (other.version() == part.version() && other.part() != part.part()) {
        if (other.parts() != part.parts()) {
          throw new RefusedEventException(
              "setup",
              "part %d says that set-up version %d has %d parts, but part %d said %d"
                  .formatted(
                      part.part(), part.version(), part.parts(), other.part(), other.parts()));
        }
        parts.add(other);
      }
    }
    int stands = parts.stream().mapToInt(each -> each.stands().size()).sum();
    if (stands > MOST_STANDS) {
      throw new RefusedEventException(
          "limit",
          "set-up version %d has %d stands, but the limit is %d"
              .formatted(part.version(), stands, MOST_STANDS));
    }
    Setup whole = assemble(parts);
    if (present != null && whole != null && whole.profile().clock() != present.profile().clock()) {
      changeClock(part.version());
    }
    state.setupParts().put(part.version() + "/" + part.part(), part);
    if (whole != null) {
      state.enact(whole);
      if (whole.profile().clock() == StationProfile.Clock.WALL
          && (present == null || present.profile().clock() != StationProfile.Clock.WALL)) {
        forgetNewsFromAfter(wall.plus(CLOCK_SKEW));
      }
      new Backlog(state)
          .note(
              Cause.STATION,
              present == null ? "the station is set up" : "the station's set-up changed",
              wall);
    }
  }

  private void refuseIfEdited(SetupPart part) {
    SetupPart kept = state.setupParts().get(part.version() + "/" + part.part());
    if (kept != null && !content(kept).equals(content(part))) {
      throw new RefusedEventException(
          "setup",
          "set-up version "
              + part.version()
              + " is in force with other content; send a higher version");
    }
  }

  private static List<?> content(SetupPart part) {
    return List.of(
        part.parts(),
        Optional.ofNullable(part.profile()),
        part.stands(),
        part.roads(),
        part.bins(),
        part.givenLegs());
  }

  /** The times of one clock mean nothing on the other, and what teams were told is full of them. */
  private void changeClock(long version) {
    if (!state.teams().values().isEmpty()) {
      throw new RefusedEventException(
          "setup",
          "set-up version "
              + version
              + " changes the clock of a station that has teams; use another station code");
    }
    Stream.of(Time.CLOCK, Time.STARTED, Time.PLANNED, Time.REFITTED, Time.FLIGHT_NEWS)
        .forEach(state::forget);
  }

  /** These would have been refused, had the station known its clock when they came. */
  private void forgetNewsFromAfter(Instant limit) {
    state.flights().values().stream()
        .filter(flight -> flight.facts().heardAt().isAfter(limit))
        .toList()
        .forEach(state.flights()::remove);
    state.workers().removeIf(worker -> worker.heardAt().isAfter(limit));
    if (!state.closure().equals(state.closure().upTo(limit))) {
      state.setClosure(state.closure().upTo(limit));
    }
  }

  private static @Nullable Setup assemble(List<SetupPart> parts) {
    try {
      return Setup.newestWhole(parts);
    } catch (IllegalArgumentException e) {
      throw new RefusedEventException(
          "setup", "set-up version " + parts.get(0).version() + ": " + e.getMessage());
    }
  }
}
