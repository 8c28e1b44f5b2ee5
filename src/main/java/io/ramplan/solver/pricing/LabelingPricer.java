package io.ramplan.solver.pricing;

import io.ramplan.solver.master.Duals;
import io.ramplan.solver.pricing.Labeling.Pass;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Counters;
import io.ramplan.solver.problem.Counters.Count;
import io.ramplan.solver.problem.Crew;
import io.ramplan.solver.problem.Network;
import io.ramplan.solver.problem.Profile;
import io.ramplan.solver.problem.Restrictions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Prices by labeling, in passes from cheap to exact, and needs no list of routes. */
public final class LabelingPricer implements Pricer {
  private final Restrictions restrictions;
  private final Counters counters;
  private final CompletionBounds bounds;
  private final List<Crew> crews;
  private final int items;
  private final long mostTours;

  /** Decremental state-space relaxation: the tasks that were found to repeat, and now may not. */
  private final BitSet critical = new BitSet();

  public LabelingPricer(Network network, Restrictions restrictions, Counters counters) {
    this.restrictions = restrictions;
    this.counters = counters;
    bounds = new CompletionBounds(network);
    crews = network.problem.crews.stream().filter(crew -> restrictions.isOpen(crew.item)).toList();
    items = network.problem.items;
    mostTours = IntStream.range(0, items).filter(restrictions::isOpen).count();
  }

  @Override
  public Priced price(Duals duals, boolean prove, Budget budget) {
    counters.add(Count.LABELING_RUNS);
    BestColumns best = new BestColumns(items, duals.negative());
    for (Crew crew : crews) {
      label(crew.profiles(duals.disaggregated), Pass.REDUCED, duals, best, budget);
    }
    if (best.isEmpty()) {
      for (Profile profile : profiles(duals)) {
        label(List.of(profile), Pass.WIDE, duals, best, budget);
      }
    }
    if (!best.isEmpty() || !prove) {
      return new Priced(best.columns(), Double.NEGATIVE_INFINITY);
    }
    double least = duals.negative();
    for (Profile profile : profiles(duals)) {
      least = Math.min(least, labelExactly(profile, duals, best, budget));
    }
    return new Priced(best.columns(), mostTours * least);
  }

  private List<Profile> profiles(Duals duals) {
    List<Profile> profiles = new ArrayList<>();
    crews.forEach(crew -> profiles.addAll(crew.profiles(duals.disaggregated)));
    return profiles;
  }

  private void label(
      List<Profile> profiles, Pass pass, Duals duals, BestColumns best, Budget budget) {
    Outlook outlook = new Outlook(bounds, restrictions, duals, profiles, false, budget);
    new Labeling(outlook, pass, critical, best, budget).run();
  }

  /** Returns a lower bound on the profile's reduced costs, or on those of an earlier profile. */
  private double labelExactly(Profile profile, Duals duals, BestColumns best, Budget budget) {
    Outlook outlook = new Outlook(bounds, restrictions, duals, List.of(profile), true, budget);
    while (true) {
      Labeling run = new Labeling(outlook, Pass.EXACT, critical, best, budget);
      run.run();
      critical.or(run.repeated);
      if (run.repeated.isEmpty() || !best.isEmpty()) {
        return Math.min(best.least(), run.leastUnoffered);
      }
      counters.add(Count.STATE_SPACE_REFINEMENTS);
    }
  }
}
