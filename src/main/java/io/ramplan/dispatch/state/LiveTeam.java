package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A team, from its first assignment until some time after it is back or cancelled.
 *
 * @param told its latest assignment
 * @param acknowledged the highest revision that it acknowledged, or 0
 * @param whereabouts null until it has left
 * @param worked the tasks that it has begun
 * @param swaps the changes of its people while it was taken to be at the depot, oldest first
 */
public record LiveTeam(
    Assignment told,
    int acknowledged,
    boolean declined,
    @Nullable Whereabouts whereabouts,
    List<String> worked,
    @Nullable Instant endedAt,
    List<Swap> swaps) {
  private static final int MOST_SWAPS = 20;

  /** Who was on a team until a message changed that. */
  public record Swap(Instant at, List<String> before) {}

  /**
   * The last place at which a team was, or which it must reach before it can turn.
   *
   * @param task what its latest report was about
   * @param departs when it goes on from there, unless it has work there
   * @param redirectedAt when it was last sent somewhere other than where it was heading
   */
  public record Whereabouts(
      Instant leftAt,
      String place,
      @Nullable String task,
      Instant reportedAt,
      Instant departs,
      @Nullable Instant redirectedAt) {

    public static Whereabouts first(String place, Progress report) {
      return new Whereabouts(report.at(), place, report.task(), report.at(), report.at(), null);
    }

    /** After a report from this place. An older one can only show that the team left sooner. */
    public Whereabouts reported(String from, Progress report) {
      Instant at = report.at();
      Instant left = at.isBefore(leftAt) ? at : leftAt;
      if (at.isAfter(reportedAt)) {
        return new Whereabouts(
            left,
            from,
            report.task(),
            at,
            redirectedAt != null && redirectedAt.isAfter(at) ? redirectedAt : at,
            redirectedAt);
      }
      boolean saysMore = at.equals(reportedAt) && task == null && report.task() != null;
      return new Whereabouts(
          left,
          saysMore ? from : place,
          saysMore ? report.task() : task,
          reportedAt,
          departs,
          redirectedAt);
    }

    /** After being sent elsewhere now, from a place that it reaches at {@code arrival}. */
    public Whereabouts turningAt(String turn, Instant arrival, Instant now) {
      return new Whereabouts(
          leftAt, turn, task, reportedAt, arrival.isAfter(now) ? arrival : now, now);
    }
  }

  public static LiveTeam announced(Assignment told) {
    return new LiveTeam(told, 0, false, null, List.of(), null, List.of());
  }

  public String id() {
    return told.team();
  }

  public boolean active() {
    return endedAt == null;
  }

  /** Its people: those last told, unless it turns out to have left before they were swapped in. */
  public List<String> workers() {
    return told.kind() == Assignment.Kind.CANCELLED
        ? told.workers()
        : crossedSwap().map(Swap::before).orElse(told.workers());
  }

  /** The people who were with it, or were to be, when it was cancelled. */
  public List<String> workersLetGo() {
    return crossedSwap().map(Swap::before).orElse(told.workersTakenOff());
  }

  private Optional<Swap> crossedSwap() {
    return swaps.stream()
        .filter(swap -> whereabouts != null && swap.at().isAfter(whereabouts.leftAt()))
        .findFirst();
  }

  public LiveTeam withTold(Assignment value) {
    List<Swap> kept = swaps;
    if (whereabouts == null && !value.workers().equals(told.workers())) {
      kept =
          Stream.concat(swaps.stream(), Stream.of(new Swap(value.at(), told.workers())))
              .skip(swaps.size() < MOST_SWAPS ? 0 : 1)
              .toList();
    } else if (whereabouts != null && !value.workers().equals(told.workers())) {
      // The message puts a crossed swap right, or takes people off who really were out.
      kept = List.of();
    }
    return new LiveTeam(value, acknowledged, declined, whereabouts, worked, endedAt, kept);
  }

  public LiveTeam acknowledging(int revision) {
    return new LiveTeam(
        told, Math.max(acknowledged, revision), declined, whereabouts, worked, endedAt, swaps);
  }

  public LiveTeam declining() {
    return new LiveTeam(told, acknowledged, true, whereabouts, worked, endedAt, swaps);
  }

  public LiveTeam withWhereabouts(Whereabouts value) {
    return new LiveTeam(told, acknowledged, declined, value, worked, endedAt, swaps);
  }

  public LiveTeam workingOn(String task) {
    List<String> tasks = Stream.concat(worked.stream(), Stream.of(task)).distinct().toList();
    return new LiveTeam(told, acknowledged, declined, whereabouts, tasks, endedAt, swaps);
  }

  public LiveTeam endingAt(Instant time) {
    Instant first = endedAt != null && endedAt.isBefore(time) ? endedAt : time;
    return new LiveTeam(told, acknowledged, declined, whereabouts, worked, first, swaps);
  }
}
