package io.ramplan.dispatch.state;

import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A team, from its first assignment until some time after it is back or cancelled.
 *
 * @param told its latest assignment
 * @param acknowledged the highest revision that it acknowledged, or 0
 * @param whereabouts null until it has left
 * @param worked the tasks that it has begun
 */
public record LiveTeam(
    Assignment told,
    int acknowledged,
    boolean declined,
    @Nullable Whereabouts whereabouts,
    List<String> worked,
    @Nullable Instant endedAt) {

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
    return new LiveTeam(told, 0, false, null, List.of(), null);
  }

  public String id() {
    return told.team();
  }

  public boolean active() {
    return endedAt == null;
  }

  public LiveTeam withTold(Assignment value) {
    return new LiveTeam(value, acknowledged, declined, whereabouts, worked, endedAt);
  }

  public LiveTeam acknowledging(int revision) {
    return new LiveTeam(
        told, Math.max(acknowledged, revision), declined, whereabouts, worked, endedAt);
  }

  public LiveTeam declining() {
    return new LiveTeam(told, acknowledged, true, whereabouts, worked, endedAt);
  }

  public LiveTeam withWhereabouts(Whereabouts value) {
    return new LiveTeam(told, acknowledged, declined, value, worked, endedAt);
  }

  public LiveTeam workingOn(String task) {
    List<String> tasks = Stream.concat(worked.stream(), Stream.of(task)).distinct().toList();
    return new LiveTeam(told, acknowledged, declined, whereabouts, tasks, endedAt);
  }

  public LiveTeam endingAt(Instant time) {
    Instant first = endedAt != null && endedAt.isBefore(time) ? endedAt : time;
    return new LiveTeam(told, acknowledged, declined, whereabouts, worked, first);
  }
}
