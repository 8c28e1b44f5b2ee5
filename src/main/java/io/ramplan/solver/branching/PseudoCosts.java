package io.ramplan.solver.branching;

import java.util.HashMap;
import java.util.Map;

/** What branches of each rule and subject have gained so far, per share of the solution cut off. */
public final class PseudoCosts {
  private static final int RELIABLE_AFTER = 3;

  private record Key(Branch.Rule rule, int subject) {}

  private static final class Gains {
    double first;
    double second;
    int count;

    void add(Branch branch, double firstRise, double secondRise) {
      // Recent trials weigh more, since gains shrink with depth.
      double weight = 1.0 / Math.min(++count, 8);
      first += weight * (firstRise / Math.max(0.05, branch.first().share()) - first);
      second += weight * (secondRise / Math.max(0.05, branch.second().share()) - second);
    }
  }

  private final Map<Key, Gains> bySubject = new HashMap<>();
  private final Gains overall = new Gains();

  synchronized void learn(Branch branch, double firstRise, double secondRise) {
    bySubject
        .computeIfAbsent(key(branch), unseen -> new Gains())
        .add(branch, firstRise, secondRise);
    overall.add(branch, firstRise, secondRise);
  }

  /** Branches that were seldom tried get the benefit of the doubt. */
  synchronized double promise(Branch branch) {
    Gains gains = bySubject.getOrDefault(key(branch), overall);
    double doubt = gains == overall ? 16 : gains.count < RELIABLE_AFTER ? 3 : 1;
    double first = (gains.first + 1e-3) * branch.first().share();
    double second = (gains.second + 1e-3) * branch.second().share();
    return doubt * first * second;
  }

  private static Key key(Branch branch) {
    return new Key(branch.rule(), branch.subject());
  }
}
