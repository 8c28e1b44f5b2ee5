package io.ramplan.dispatch.horizon;

import io.ramplan.model.Headcount;
import io.ramplan.model.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Who is free at which step, from the horizon's start up to an end. */
public final class Calendar {
  private final int start;
  private final int end;
  private final int levels;
  private final Map<Person, BitSet> free = new LinkedHashMap<>();

  Calendar(int start, int end, int levels) {
    this.start = start;
    this.end = end;
    this.levels = levels;
  }

  public Calendar copy() {
    Calendar copy = new Calendar(start, end, levels);
    free.forEach((person, steps) -> copy.free.put(person, (BitSet) steps.clone()));
    return copy;
  }

  /**
   * These counts, less those who only take over from others at a step. No tour can run across such
   * a hand-over, though plain counts would let it.
   */
  public Workforce withoutHandOvers(Workforce counts) {
    int[][] come = new int[end - start + 1][levels];
    int[][] go = new int[end - start + 1][levels];
    free.forEach(
        (person, steps) -> {
          for (int from = steps.nextSetBit(0);
              from >= 0;
              from = steps.nextSetBit(steps.nextClearBit(from))) {
            come[from][person.level()]++;
            go[steps.nextClearBit(from)][person.level()]++;
          }
        });
    Map<Integer, Headcount> changes = new TreeMap<>(counts.changes());
    for (int step = start + 1; step < end; step++) {
      int offset = step - start;
      Headcount handing =
          Headcount.of(
              IntStream.range(0, levels)
                  .map(level -> Math.min(come[offset][level], go[offset][level]))
                  .toArray());
      if (handing.total() > 0) {
        changes.put(step, counts.at(step).minus(handing));
        changes.putIfAbsent(step + 1, counts.at(step + 1));
      }
    }
    return Workforce.changing(changes);
  }

  public int end() {
    return end;
  }

  /** Those who are free at some step. */
  public List<Person> people() {
    return free.keySet().stream()
        .filter(person -> freeOffsets(person).findAny().isPresent())
        .toList();
  }

  /** The steps at which a person is free, counted from the start. */
  public IntStream freeOffsets(Person person) {
    return free.getOrDefault(person, new BitSet()).stream();
  }

  public void release(Person person, int from, int until) {
    if (offset(from) < offset(until)) {
      free.computeIfAbsent(person, unknown -> new BitSet()).set(offset(from), offset(until));
    }
  }

  public void book(Person person, int from, int until) {
    BitSet steps = free.get(person);
    if (steps != null && offset(from) < offset(until)) {
      steps.clear(offset(from), offset(until));
    }
  }

  /** The first step from {@code step} on at which this person is not free. */
  public int freeUntil(Person person, int step) {
    BitSet steps = free.get(person);
    return steps == null ? step : start + steps.nextClearBit(step - start);
  }

  /** The first step from {@code step} on at which one of these people is not free. */
  public int freeUntil(Collection<Person> people, int step) {
    return people.stream().mapToInt(person -> freeUntil(person, step)).min().orElse(step);
  }

  /** Those who are free over the whole of {@code [from, until)}. */
  public List<Person> freeOver(int from, int until) {
    List<Person> people = new ArrayList<>();
    free.forEach(
        (person, steps) -> {
          if (start + steps.nextClearBit(from - start) >= until) {
            people.add(person);
          }
        });
    return people;
  }

  /** The steps from {@code from} on at which enough people are free for {@code length}. */
  public IntStream openings(Headcount need, int from, int length) {
    int[][] changes = new int[levels][end - start + 2];
    free.forEach(
        (person, steps) -> {
          for (int begins = steps.nextSetBit(0); begins >= 0; ) {
            int ends = steps.nextClearBit(begins);
            if (ends - begins >= length) {
              changes[person.level()][begins]++;
              changes[person.level()][ends - length + 1]--;
            }
            begins = steps.nextSetBit(ends);
          }
        });
    for (int[] counts : changes) {
      for (int step = 1; step < counts.length; step++) {
        counts[step] += counts[step - 1];
      }
    }
    return IntStream.rangeClosed(from, end - length)
        .filter(
            step -> {
              int spare = 0;
              for (int level = levels - 1; level >= 0 && spare >= 0; level--) {
                spare += changes[level][step - start] - need.at(level);
              }
              return spare >= 0;
            });
  }

  /**
   * The number of free people at each step. From the end on it is the most that there ever are, so
   * that however late, the solver can always finish a plan.
   */
  Workforce counts() {
    int[][] counts = new int[end - start][levels];
    free.forEach((person, steps) -> steps.stream().forEach(step -> counts[step][person.level()]++));
    Map<Integer, Headcount> changes = new TreeMap<>();
    int[] most = new int[levels];
    for (int step = 0; step < counts.length; step++) {
      int[] present = counts[step];
      Arrays.setAll(most, level -> Math.max(most[level], present[level]));
      if (step == 0 || !Arrays.equals(present, counts[step - 1])) {
        changes.put(start + step, Headcount.of(present));
      }
    }
    if (!Arrays.equals(most, counts[counts.length - 1])) {
      changes.put(end, Headcount.of(most));
    }
    return Workforce.changing(changes);
  }

  private int offset(int step) {
    return Math.max(start, Math.min(end, step)) - start;
  }
}
