package io.ramplan.solver.cuts;

import io.ramplan.solver.master.Constraint;
import io.ramplan.solver.master.StepRow;
import io.ramplan.solver.master.Support;
import io.ramplan.solver.master.TaskCut;
import io.ramplan.solver.problem.Budget;
import io.ramplan.solver.problem.Column;
import io.ramplan.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Separates cuts with multipliers of one half over item rows and step rows, by Gaussian elimination
 * modulo 2. A sum of rows gives a violated cut if its limit is odd, and its slack and its columns
 * with odd coefficients together weigh less than 1. Elimination makes the heaviest ones even.
 */
final class ModularCuts {
  private static final double MOST_LOSS = 0.8;
  private static final int MOST_ROWS = 16;

  /** A sum of rows modulo 2, with bits for the columns, then the rows' slacks, then the limit. */
  private final List<long[]> sums = new ArrayList<>();

  private final Problem problem;
  private final Support support;
  private final List<Integer> items = new ArrayList<>();
  private final List<Constraint> stepRows = new ArrayList<>();
  private final Set<BitSet> seen = new HashSet<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] weights;
  private final int limitBit;

  private ModularCuts(Problem problem, Support support, List<Constraint> constraints) {
    this.problem = problem;
    this.support = support;
    double[] covered = new double[problem.items];
    for (int k = 0; k < support.size(); k++) {
      for (int item : itemsOf(support.columns.get(k))) {
        covered[item] += support.values[k];
      }
    }
    List<Double> slacks = new ArrayList<>();
    for (int item = 0; item < problem.items; item++) {
      if (1 - covered[item] < MOST_LOSS) {
        items.add(item);
        slacks.add(1 - covered[item]);
      }
    }
    for (Constraint constraint : constraints) {
      if (constraint.row() instanceof StepRow row && !row.isNegated) {
        double slack = constraint.limit() - support.activity(row);
        if (slack < MOST_LOSS) {
          stepRows.add(constraint);
          slacks.add(slack);
        }
      }
    }
    limitBit = support.size() + slacks.size();
    weights = Arrays.copyOf(support.values, limitBit);
    for (int row = 0; row < slacks.size(); row++) {
      weights[support.size() + row] = Math.max(0, slacks.get(row));
    }
  }

  static List<Cut> separate(
      Problem problem, Support support, List<Constraint> constraints, Budget budget) {
    ModularCuts separator = new ModularCuts(problem, support, constraints);
    separator.fill();
    separator.eliminate(budget);
    return separator.cuts;
  }

  private static int[] itemsOf(Column column) {
    int[] tasks = column.route().tasks;
    int team = column.route().crew.item;
    int[] all = team < 0 ? tasks : Arrays.copyOf(tasks, tasks.length + 1);
    if (team >= 0) {
      all[tasks.length] = team;
    }
    return all;
  }

  private void fill() {
    int[] rowOfItem = new int[problem.items];
    Arrays.fill(rowOfItem, -1);
    for (int row = 0; row < items.size() + stepRows.size(); row++) {
      long[] sum = new long[limitBit / 64 + 1];
      sums.add(sum);
      flip(sum, support.size() + row);
      if (row < items.size()) {
        rowOfItem[items.get(row)] = row;
      }
      if (row < items.size() || stepRows.get(row - items.size()).limit() % 2 != 0) {
        flip(sum, limitBit);
      }
    }
    for (int k = 0; k < support.size(); k++) {
      Column column = support.columns.get(k);
      for (int item : itemsOf(column)) {
        if (rowOfItem[item] >= 0) {
          flip(sums.get(rowOfItem[item]), k);
        }
      }
      for (int row = 0; row < stepRows.size(); row++) {
        if (stepRows.get(row).row().coefficient(column.route(), column.profile()) % 2 != 0) {
          flip(sums.get(items.size() + row), k);
        }
      }
    }
  }

  private void eliminate(Budget budget) {
    boolean[] used = new boolean[sums.size()];
    List<Integer> heaviestFirst =
        IntStream.range(0, limitBit)
            .filter(bit -> weights[bit] > Support.TOLERANCE)
            .boxed()
            .sorted(Comparator.comparingDouble(bit -> -weights[bit]))
            .toList();
    for (int bit : heaviestFirst) {
      int pivot = sparsestWith(bit, used);
      if (pivot < 0) {
        continue;
      }
      used[pivot] = true;
      for (int row = 0; row < sums.size(); row++) {
        long[] sum = sums.get(row);
        if (row != pivot && has(sum, bit)) {
          for (int word = 0; word < sum.length; word++) {
            sum[word] ^= sums.get(pivot)[word];
          }
          consider(sum);
          budget.spend(40);
        }
      }
      budget.spend(6L * sums.size());
    }
  }

  private int sparsestWith(int bit, boolean[] used) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int row = 0; row < sums.size(); row++) {
      if (!used[row] && has(sums.get(row), bit)) {
        int bits = 0;
        for (long word : sums.get(row)) {
          bits += Long.bitCount(word);
        }
        if (bits < fewest) {
          fewest = bits;
          best = row;
        }
      }
    }
    return best;
  }

  private void consider(long[] sum) {
    if (!has(sum, limitBit)) {
      return;
    }
    double loss = 0;
    for (int word = 0; word < sum.length && loss < MOST_LOSS; word++) {
      for (long bits = sum[word]; bits != 0; bits &= bits - 1) {
        int bit = 64 * word + Long.numberOfTrailingZeros(bits);
        loss += bit < limitBit ? weights[bit] : 0;
      }
    }
    if (loss < MOST_LOSS) {
      BitSet rows = BitSet.valueOf(sum).get(support.size(), limitBit);
      if (rows.cardinality() <= MOST_ROWS && seen.add(rows)) {
        cuts.add(new Cut(constraint(rows), (1 - loss) / Math.sqrt(rows.cardinality())));
      }
    }
  }

  private Constraint constraint(BitSet rows) {
    int[] itemMultipliers = new int[problem.items];
    List<StepRow> steps = new ArrayList<>();
    int total = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if (row < items.size()) {
        itemMultipliers[items.get(row)] = 1;
        total++;
      } else {
        steps.add((StepRow) stepRows.get(row - items.size()).row());
        total += stepRows.get(row - items.size()).limit();
      }
    }
    int[] ones = new int[steps.size()];
    Arrays.fill(ones, 1);
    return new Constraint(
        new TaskCut(2, itemMultipliers, steps.toArray(new StepRow[0]), ones), total / 2);
  }

  private static boolean has(long[] bits, int bit) {
    return (bits[bit >> 6] & (1L << bit)) != 0;
  }

  private static void flip(long[] bits, int bit) {
    bits[bit >> 6] ^= 1L << bit;
  }
}
