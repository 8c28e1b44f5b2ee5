package io.ramplan.dispatch.horizon;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.HandlingMode;
import io.ramplan.dispatch.event.TaskWindow;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The work that one flight needs, in real time.
 *
 * @param flight as people say it
 */
public record Demand(
    String id,
    String flight,
    Direction direction,
    @Nullable String stand,
    TaskWindow window,
    double weight,
    List<HandlingMode> modes) {

  /** The place of a task. One with no stand has a place of its own, which no map knows. */
  public static String place(String task, @Nullable String stand) {
    return stand == null ? "?" + task : stand;
  }

  public String place() {
    return place(id, stand);
  }

  /** The task on a grid, rounded on the safe side. */
  public Task toTask(Grid grid, Setup setup) {
    int start = near(grid.ceiling(window.earliestStart()));
    int due = Math.max(start, near(grid.floor(window.latestFinish())));
    List<Mode> ways =
        modes.stream()
            .map(
                mode ->
                    new Mode(
                        Objects.requireNonNull(setup.formation(mode.formation())),
                        grid.steps(mode.duration())))
            .toList();
    return new Task(
        id,
        place(),
        start,
        due,
        Math.max(due, near(grid.floor(window.hardLatestFinish()))),
        weight,
        ways);
  }

  /** A window of days on a fine grid is cut to what an instance can hold. */
  private static int near(int step) {
    return Math.max(-Instance.MAX_STEPS / 2, Math.min(Instance.MAX_STEPS / 2, step));
  }

  /** How long these workers take, if they can do it at all. */
  public Optional<Duration> durationWith(Headcount workers, Setup setup) {
    return modes.stream()
        .filter(
            mode ->
                workers.covers(Objects.requireNonNull(setup.formation(mode.formation())).workers()))
        .map(HandlingMode::duration)
        .min(Comparator.naturalOrder());
  }
}
