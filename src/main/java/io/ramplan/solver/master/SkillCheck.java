package io.ramplan.solver.master;

import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Load;
import io.ramplan.solver.problem.Problem;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The skill feasibility check: can each tour keep the same workers from start to end? The
 * aggregated master does not promise it, since it lets them swap teams on the way.
 */
public final class SkillCheck {
  private final List<Column> tours;
  private final Budget budget;
  private final Load load;
  private final Profile[] chosen;
  private final Set<List<Integer>> deadEnds = new HashSet<>();
  private long stepsLeft;

  private SkillCheck(Problem problem, List<Column> plan, long stepLimit, Budget budget) {
    this.tours = plan.stream().sorted(Comparator.comparingInt(each -> each.route().leave)).toList();
    this.budget = budget;
    this.load = new Load(problem);
    this.chosen = new Profile[plan.size()];
    this.stepsLeft = stepLimit;
  }

  /**
   * The same routes with compositions that fit the workforce. Empty if there are none, or if none
   * was found within the step limit; either is a reason to switch to the disaggregated master.
   */
  public static Optional<List<Column>> staff(
      Problem problem, List<Column> plan, long stepLimit, Budget budget) {
    SkillCheck check = new SkillCheck(problem, plan, stepLimit + plan.size(), budget);
    if (!check.staffFrom(0)) {
      return Optional.empty();
    }
    List<Column> staffed = new ArrayList<>();
    for (int k = 0; k < check.chosen.length; k++) {
      staffed.add(new Column(check.tours.get(k).route(), check.chosen[k]));
    }
    return Optional.of(staffed);
  }

  private boolean staffFrom(int index) {
    if (index == tours.size()) {
      return true;
    }
    if (stepsLeft-- <= 0 || !deadEnds.add(state(index))) {
      return false;
    }
    budget.spend(500 + 10L * index);
    Column tour = tours.get(index);
    if (tryProfile(index, tour.profile())) {
      return true;
    }
    for (Profile profile : tour.route().crew.profiles(true)) {
      if (profile.index != tour.profile().index && tryProfile(index, profile)) {
        return true;
      }
    }
    return false;
  }

  private boolean tryProfile(int index, Profile profile) {
    Route route = tours.get(index).route();
    if (!load.fits(profile, route.leave, route.back)) {
      return false;
    }
    chosen[index] = profile;
    load.add(profile, route.leave, route.back);
    boolean staffed = staffFrom(index + 1);
    load.remove(profile, route.leave, route.back);
    return staffed;
  }

  /** Only the tours that are still out can affect the rest. */
  private List<Integer> state(int index) {
    List<Integer> state = new ArrayList<>(List.of(index));
    for (int earlier = 0; earlier < index; earlier++) {
      if (tours.get(earlier).route().back > tours.get(index).route().leave) {
        state.add(chosen[earlier].index);
      }
    }
    return state;
  }
}
