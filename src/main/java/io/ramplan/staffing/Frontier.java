package io.ramplan.staffing;

import io.ramplan.model.Headcount;
import io.ramplan.staffing.Sufficiency.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The workforces that suffice, and in which no worker can be left out or be of a lower level.
 *
 * <p>Any that is still missing is weaker than one of the ceilings. Each ceiling either does not
 * suffice, or is weakened to a new answer, which lowers all ceilings that could form that answer.
 */
final class Frontier {
  /** Many skill levels can be traded against each other in more ways than anyone would read. */
  private static final int MOST_ANSWERS = 12;

  /** Where proofs are out of reach, further answers cost many whole limits and tell little. */
  private static final int MOST_UNPROVEN = 2;

  private final Function<Headcount, Verdict> verdict;
  private final List<Headcount> answers = new ArrayList<>();
  private List<Headcount> ceilings;

  /** Searches below a workforce that no plan could use up. */
  Frontier(Function<Headcount, Verdict> verdict, Headcount ample) {
    this.verdict = verdict;
    this.ceilings = List.of(ample);
    int unproven = 0;
    for (int found = 0; found < MOST_ANSWERS && unproven < MOST_UNPROVEN; found++) {
      Optional<Headcount> open = ceilings.stream().filter(this::suffices).findFirst();
      if (open.isEmpty()) {
        break;
      }
      Headcount answer = weakest(open.get());
      add(answer);
      unproven += provenSmallest(answer) ? 0 : 1;
    }
    answers.sort(Comparator.comparingInt(Headcount::total));
  }

  /** The fewest people first. */
  List<Headcount> answers() {
    return List.copyOf(answers);
  }

  /** Whether it is proven that every sufficient workforce can form one of the answers. */
  boolean complete() {
    return ceilings.stream().allMatch(this::provenTooFew);
  }

  /**
   * Whether it is proven that fewer people than the first answer's do not suffice, however skilled.
   */
  boolean fewestPeopleProven() {
    if (answers.isEmpty()) {
      return false;
    }
    Headcount first = answers.get(0);
    return first.total() == 0
        || provenTooFew(Staffing.only(first.levels() - 1, first.total() - 1, first.levels()));
  }

  /** Whether it is proven that one worker fewer, at any level, does not suffice. */
  boolean provenSmallest(Headcount answer) {
    return oneFewer(answer).stream().allMatch(this::provenTooFew);
  }

  private Headcount weakest(Headcount start) {
    Headcount workers = fewestFrom(0, start);
    for (int level = start.levels() - 1; level > 0; level--) {
      workers = fewestFrom(level, workers);
    }
    // After an undecided solve, a weaker workforce may yet turn out to have a plan.
    if (!workers.equals(start)) {
      return weakest(workers);
    }
    return oneFewer(workers).stream()
        .filter(this::suffices)
        .findFirst()
        .map(this::weakest)
        .orElse(workers);
  }

  /**
   * One at a time, not by bisection: a plan is repaired quickly, but a failure may take the whole
   * limit.
   */
  private Headcount fewestFrom(int level, Headcount workers) {
    int fewest = workers.atLeast(level);
    while (fewest > 0 && suffices(capped(workers, level, fewest - 1))) {
      fewest--;
    }
    return capped(workers, level, fewest);
  }

  private void add(Headcount answer) {
    answers.removeIf(earlier -> earlier.canForm(answer));
    answers.add(answer);
    List<Headcount> lowered = new ArrayList<>();
    for (Headcount ceiling : ceilings) {
      if (!ceiling.canForm(answer)) {
        lowered.add(ceiling);
        continue;
      }
      for (int level = 0; level < answer.levels() && answer.atLeast(level) > 0; level++) {
        lowered.add(capped(ceiling, level, answer.atLeast(level) - 1));
      }
    }
    ceilings =
        lowered.stream()
            .distinct()
            .filter(
                each ->
                    lowered.stream().noneMatch(other -> other.canForm(each) && !other.equals(each)))
            .toList();
  }

  /** These workers, with those past {@code most} of this level or higher demoted or left out. */
  private static Headcount capped(Headcount workers, int level, int most) {
    int[] atLeast = new int[workers.levels() + 1];
    for (int each = 0; each < workers.levels(); each++) {
      atLeast[each] = Math.min(workers.atLeast(each), each < level ? Integer.MAX_VALUE : most);
    }
    return Headcount.of(
        IntStream.range(0, workers.levels())
            .map(each -> atLeast[each] - atLeast[each + 1])
            .toArray());
  }

  private static List<Headcount> oneFewer(Headcount workers) {
    return IntStream.range(0, workers.levels())
        .filter(level -> workers.at(level) > 0)
        .mapToObj(level -> workers.minus(Staffing.only(level, 1, workers.levels())))
        .toList();
  }

  private boolean suffices(Headcount workers) {
    return verdict.apply(workers) == Verdict.ENOUGH;
  }

  private boolean provenTooFew(Headcount workers) {
    return verdict.apply(workers) == Verdict.TOO_FEW;
  }
}
