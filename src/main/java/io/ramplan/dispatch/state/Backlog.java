package io.ramplan.dispatch.state;

import io.ramplan.dispatch.state.StationState.Count;
import io.ramplan.dispatch.state.StationState.Time;
import java.time.Duration;
import java.time.Instant;

/** The changes that wait for a plan. It is stored, so a crash during a solve loses no re-plan. */
public final class Backlog {
  /** A burst counts as over after this part of the longest wait. */
  private static final int QUIET_SHARE = 4;

  private final StationState state;

  public Backlog(StationState state) {
    this.state = state;
  }

  /** Notes a change that needs a plan but explains nothing, such as a team's being on time. */
  public void note(Instant wall) {
    if (empty()) {
      state.set(Time.FIRST_CHANGE, wall);
    }
    state.set(Time.LAST_CHANGE, wall);
    state.add(Count.CHANGES, 1);
  }

  public void note(String subject, String words, Instant wall) {
    note(wall);
    if (!state.causes().full() || state.causes().get(subject) != null) {
      state.causes().put(subject, new Cause(subject, words, latest()));
    }
  }

  /** The number of the latest change. */
  public long latest() {
    return state.count(Count.CHANGES);
  }

  public boolean empty() {
    return latest() == state.count(Count.CHANGES_PLANNED);
  }

  /** Whether changes have come and then paused, or have waited long enough. */
  public boolean ripe(Duration longestWait, Instant wall) {
    return !empty()
        && (state.elapsed(Time.LAST_CHANGE, longestWait.dividedBy(QUIET_SHARE), wall)
            || state.elapsed(Time.FIRST_CHANGE, longestWait, wall));
  }

  /** Records that a plan has answered every change up to this one. */
  public void answered(long change) {
    state.set(Count.CHANGES_PLANNED, Math.max(change, state.count(Count.CHANGES_PLANNED)));
    state.causes().removeIf(cause -> cause.change() <= change);
  }
}
