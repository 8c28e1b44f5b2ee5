package io.ramplan.solver.problem;

import io.ramplan.model.AnnouncedTeam;
import io.ramplan.model.FieldTeam;
import io.ramplan.model.Formation;
import io.ramplan.model.Instance;
import io.ramplan.model.Task;
import io.ramplan.model.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who can drive a route: a new team of one formation, or one team that already exists. */
public final class Crew {
  public final int index;
  public final Formation formation;
  public final @Nullable Team team;

  /** The team's item in the master problem, or -1 for a new team. */
  public final int item;

  /** Steps per task; 0 where this crew cannot or may not serve it. */
  public final int[] duration;

  /** The price of change for serving each task. */
  public final double[] price;

  public final int backBy;

  /** The step at which an announced team was told to leave, or -1. */
  public final int toldLeave;

  final int[] toldPosition;
  final List<Profile> profiles = new ArrayList<>();

  Crew(
      int index,
      Instance instance,
      Set<String> toldToAnyTeam,
      Formation formation,
      @Nullable Team team,
      int item) {
    this.index = index;
    this.formation = formation;
    this.team = team;
    this.item = item;
    int start = instance.horizonStart();
    backBy =
        team == null ? Team.NO_LIMIT : (int) Math.min(Team.NO_LIMIT, (long) team.backBy() - start);
    toldLeave = team instanceof AnnouncedTeam told ? Math.max(-1, told.leave() - start) : -1;
    List<Task> tasks = instance.tasks();
    duration = new int[tasks.size()];
    price = new double[tasks.size()];
    toldPosition = new int[tasks.size()];
    for (int i = 0; i < tasks.size(); i++) {
      String id = tasks.get(i).id();
      String pin = instance.pins().get(id);
      if (pin == null || (team != null && pin.equals(team.id()))) {
        duration[i] = tasks.get(i).durationWith(formation).orElse(0);
      }
      toldPosition[i] = team == null ? -1 : team.toldTasks().indexOf(id);
      if (toldToAnyTeam.contains(id)) {
        price[i] = toldPosition[i] < 0 ? instance.prices().change() : 0;
      } else {
        price[i] = team == null ? 0 : instance.prices().addition();
      }
    }
  }

  public boolean isInField() {
    return team instanceof FieldTeam;
  }

  /** The weakest composition, which stands for all of them in the aggregated master. */
  public Profile base() {
    return profiles.get(0);
  }

  /** The compositions that a master considers, weakest first. */
  public List<Profile> profiles(boolean disaggregated) {
    return disaggregated ? profiles : profiles.subList(0, 1);
  }
}
