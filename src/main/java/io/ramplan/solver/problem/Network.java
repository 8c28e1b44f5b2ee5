package io.ramplan.solver.problem;

import io.ramplan.model.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Which task may follow which, after the reductions that lose no optimum. */
public final class Network {
  /**
   * A drive between two tasks or home, over every time bin that can apply.
   *
   * @param least never more than its mean or its planned length
   * @param likely a length between those two
   * @param leastPlanned and {@code mostPlanned} bound its length in the workforce scenario
   * @param longest its longest possible length
   */
  public record Arc(
      int to, int least, int likely, int leastPlanned, int mostPlanned, int longest) {}

  public final Problem problem;
  public final Windows windows;

  private final Arc[] home;
  private final Arc[][] outgoing;
  private final Arc[][][] outgoingByCrew;
  private final int[][] tasksByCrew;
  private final int[] splitsFrom;

  public Network(Problem problem, double knownCost, Budget budget) {
    this.problem = problem;
    this.windows = new Windows(problem, knownCost, budget);
    home = new Arc[problem.tasks];
    outgoing = new Arc[problem.tasks][];
    for (int task = 0; task < problem.tasks; task++) {
      int[] bins = oneStepPerBin(task);
      home[task] = arc(bins, task, Stop.START);
      outgoing[task] = arcsFrom(task, bins, budget);
    }
    int crews = problem.crews.size();
    outgoingByCrew = new Arc[crews][problem.tasks][];
    tasksByCrew = new int[crews][];
    splitsFrom = new int[crews];
    for (Crew crew : problem.crews) {
      splitsFrom[crew.index] = firstSplittableStart(crew);
      tasksByCrew[crew.index] =
          IntStream.range(0, problem.tasks).filter(i -> fits(crew, i)).toArray();
      for (int task : tasksByCrew[crew.index]) {
        outgoingByCrew[crew.index][task] = arcsOf(crew, task);
        budget.spend(10L * outgoing[task].length);
      }
    }
  }

  /** The tasks that a crew might serve. */
  public int[] tasks(Crew crew) {
    return tasksByCrew[crew.index];
  }

  /** The drives that a crew might make from one of its tasks. */
  public Arc[] arcs(Crew crew, int task) {
    return outgoingByCrew[crew.index][task];
  }

  public Arc home(int task) {
    return home[task];
  }

  /** Whether two tours, with a return to the depot between them, do as well as driving on. */
  public boolean isBetterSplit(Stop from, int back, int task) {
    return maySplit(from.crew, back, task)
        && (windows.oneBinFrom == 0
            || from.max() + problem.legTo(from, task).max <= problem.earliestStart[task]);
  }

  private boolean maySplit(Crew crew, int back, int task) {
    return back <= problem.latestSureLeave(task)
        && problem.earliestStart[task] >= splitsFrom[crew.index];
  }

  /**
   * A team's route may be split only where a new team can take over: one of the same formation, and
   * after every task that is tied to this team.
   */
  private int firstSplittableStart(Crew crew) {
    Team team = crew.team;
    if (team == null) {
      return Integer.MIN_VALUE;
    }
    boolean replaceable =
        problem.crews.stream()
            .anyMatch(
                c -> c.team == null && c.formation.workers().equals(crew.formation.workers()));
    int first = replaceable ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    for (int task = 0; task < problem.tasks; task++) {
      String id = problem.instance.tasks().get(task).id();
      if (crew.toldPosition[task] >= 0 || team.id().equals(problem.instance.pins().get(id))) {
        first = Math.max(first, windows.lastMedian[task]);
      }
    }
    return first;
  }

  private boolean fits(Crew crew, int task) {
    int finish = Math.max(0, problem.earliestStart[task]) + crew.duration[task];
    return crew.duration[task] > 0 && finish <= Math.min(windows.lastMedian[task], crew.backBy);
  }

  private Arc[] arcsOf(Crew crew, int from) {
    int finish = problem.earliestStart[from] + crew.duration[from];
    int latestBack = problem.hardLatestFinish[from] + home[from].mostPlanned;
    List<Arc> kept = new ArrayList<>();
    for (Arc arc : outgoing[from]) {
      boolean inTime = finish + arc.least + crew.duration[arc.to] <= windows.lastMean[arc.to];
      boolean alwaysSplit =
          !problem.soft[from]
              && maySplit(crew, latestBack, arc.to)
              && (windows.oneBinFrom == 0
                  || problem.hardLatestFinish[from] + arc.longest <= problem.earliestStart[arc.to]);
      if (inTime && !alwaysSplit && fits(crew, arc.to)) {
        kept.add(arc);
      }
    }
    return kept.toArray(new Arc[0]);
  }

  private Arc[] arcsFrom(int from, int[] bins, Budget budget) {
    List<Arc> arcs = new ArrayList<>();
    for (int to = 0; to < problem.tasks; to++) {
      int shortest = problem.earliestFinish[to] - problem.earliestStart[to];
      if (to != from && problem.earliestFinish[from] + shortest <= windows.lastMedian[to]) {
        arcs.add(arc(bins, from, to));
        budget.spend(100L * bins.length);
      }
    }
    return arcs.toArray(new Arc[0]);
  }

  private int[] oneStepPerBin(int task) {
    int first = Math.max(0, problem.earliestFinish[task]);
    return IntStream.rangeClosed(first, Math.max(first, windows.lastMedian[task]))
        .filter(step -> step == first || !problem.legs.sameBin(step, step - 1))
        .toArray();
  }

  private Arc arc(int[] bins, int from, int to) {
    int target = to == Stop.START ? Problem.DEPOT : problem.place[to];
    int least = Integer.MAX_VALUE;
    int likely = Integer.MAX_VALUE;
    int leastPlanned = Integer.MAX_VALUE;
    int mostPlanned = 0;
    int longest = 0;
    for (int step : bins) {
      Leg leg = problem.legs.at(step, problem.place[from], target);
      least = Math.min(least, Math.min((int) leg.mean, leg.planned));
      likely = Math.min(likely, (int) ((leg.mean + leg.planned) / 2 + 0.25));
      leastPlanned = Math.min(leastPlanned, leg.planned);
      mostPlanned = Math.max(mostPlanned, leg.planned);
      longest = Math.max(longest, leg.max);
    }
    return new Arc(to, least, likely, leastPlanned, mostPlanned, longest);
  }
}
