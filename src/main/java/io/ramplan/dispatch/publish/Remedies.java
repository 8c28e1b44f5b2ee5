package io.ramplan.dispatch.publish;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.dispatch.state.RemedyCheck;
import io.ramplan.dispatch.state.StationState;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the remedies of the alerts about tasks up to date with the plan. */
public record Remedies(StationState state, Instant now) {
  /** Plans can come every second, and a search takes as long as a solve. */
  private static final Duration LEAST_BETWEEN_SEARCHES = Duration.ofMinutes(1);

  static boolean belongTo(Alert.Kind kind) {
    return kind == Alert.Kind.TASK_AT_RISK || kind == Alert.Kind.TASK_UNSERVABLE;
  }

  /** The oldest alert with no remedy yet, or else the one whose remedy is most out of date. */
  public Optional<Alert> next() {
    return state.alerts().values().stream()
        .filter(alert -> belongTo(alert.kind()) && wanted(state.remedyChecks().get(alert.key())))
        .min(Comparator.comparing(this::searchedAt).thenComparing(Alert::at));
  }

  /** The check of a search that starts now. */
  public RemedyCheck checkOf(Alert alert) {
    return new RemedyCheck(alert.key(), now, planVersion());
  }

  /** Notes what a search found. Only another remedy is news, and only while its alert stands. */
  public List<Output> found(RemedyCheck check, String remedy) {
    Alert alert = state.alerts().get(check.alert());
    if (alert == null || alert.at().isAfter(check.at())) {
      return List.of();
    }
    state.remedyChecks().put(check.alert(), check);
    if (remedy.equals(alert.remedy())) {
      return List.of();
    }
    Alert updated =
        new Alert(
            state.id(),
            now,
            alert.kind(),
            alert.subject(),
            Alert.State.UPDATED,
            alert.message(),
            remedy);
    state.alerts().put(alert.key(), updated);
    return List.of(updated);
  }

  private boolean wanted(@Nullable RemedyCheck last) {
    return last == null
        || (last.planVersion() < planVersion()
            && !last.at().plus(LEAST_BETWEEN_SEARCHES).isAfter(now));
  }

  private Instant searchedAt(Alert alert) {
    RemedyCheck last = state.remedyChecks().get(alert.key());
    return last == null ? Instant.MIN : last.at();
  }

  private long planVersion() {
    StationPlan plan = state.plan();
    return plan == null ? 0 : plan.version();
  }
}
