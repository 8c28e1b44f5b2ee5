package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Alert.Kind;
import io.ramplan.dispatch.output.Alert.State;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.state.LiveTeam;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.travel.TravelHealth;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Raises each alert once, and clears it when its cause is gone. */
public record Alerts(StationState state, Instant now) {
  /** Makes these, by subject, the standing alerts of their kind. */
  List<Output> keepOnly(Kind kind, Map<String, String> messages) {
    List<Output> outputs = new ArrayList<>();
    for (Alert old : List.copyOf(state.alerts().values())) {
      if (old.kind() == kind && !messages.containsKey(old.subject())) {
        state.alerts().remove(old.key());
        state.remedyChecks().remove(old.key());
        outputs.add(
            new Alert(
                state.id(), now, kind, old.subject(), State.CLEARED, old.message(), old.remedy()));
      }
    }
    messages.forEach(
        (subject, message) -> {
          Alert alert = new Alert(state.id(), now, kind, subject, State.RAISED, message, null);
          Alert old = state.alerts().get(alert.key());
          if (old == null) {
            state.alerts().put(alert.key(), alert);
            outputs.add(alert);
          } else if (Remedies.belongTo(kind)) {
            // The latest words go out with the next remedy.
            state
                .alerts()
                .put(
                    alert.key(),
                    new Alert(
                        state.id(), old.at(), kind, subject, old.state(), message, old.remedy()));
          }
        });
    return outputs;
  }

  /** The alerts that time alone can raise: a tour not acknowledged, and a silent feed. */
  public List<Output> reviewTimed() {
    Setup setup = state.requireSetup();
    Duration patience = setup.planning().acknowledgeWithin();
    Map<String, String> silentTeams = new LinkedHashMap<>();
    for (LiveTeam team : state.activeTeams()) {
      Assignment told = team.told();
      boolean actedOn =
          team.whereabouts() != null && !team.whereabouts().leftAt().isBefore(told.at());
      boolean overdue =
          !told.at().plus(patience).isAfter(now)
              || state.alerts().get(Kind.NOT_ACKNOWLEDGED + "/" + team.id()) != null;
      if (!patience.isZero()
          && team.acknowledged() < told.revision()
          && !team.declined()
          && !actedOn
          && overdue) {
        silentTeams.put(
            team.id(),
            "Team %s has not acknowledged the tour that it was sent at %s"
                .formatted(team.id(), setup.clockTime(told.at())));
      }
    }
    Duration silence = setup.planning().feedSilence();
    Instant news = state.time(StationState.Time.FLIGHT_NEWS);
    // The time of the last news is kept only to the minute.
    boolean silent =
        !silence.isZero() && news != null && news.plus(silence).plusSeconds(60).isBefore(now);
    List<Output> outputs = keepOnly(Kind.NOT_ACKNOWLEDGED, silentTeams);
    outputs.addAll(
        keepOnly(
            Kind.FEED_SILENT,
            news != null && silent
                ? Map.of(state.id(), "No flight news since " + setup.clockTime(news))
                : Map.of()));
    return outputs;
  }

  public List<Output> reviewTravelModel() {
    TravelHealth health = state.travelModel().health();
    return keepOnly(
        Kind.TRAVEL_MODEL_OFF, health.off() ? Map.of(state.id(), health.describe()) : Map.of());
  }
}
