package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Calendar;
import io.ramplan.dispatch.horizon.Horizon;
import io.ramplan.dispatch.horizon.Person;
import io.ramplan.model.Headcount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A calendar for the search's hot path. A set of people is an array of bits, and steps count from
 * the horizon's start.
 */
final class Bookings {
  /** Who is free for this many steps after a tour is as good as free for ever. */
  private static final int LOOK_AHEAD = 30;

  private final List<Person> people;
  private final Map<Person, Integer> indices = new HashMap<>();
  private final int words;
  private final int steps;
  private final long[][] ofLevel;
  private final long[] rostered;
  private final long[] free;

  Bookings(Horizon horizon) {
    Calendar calendar = horizon.calendar();
    Set<Person> all = new LinkedHashSet<>(calendar.people());
    horizon.crews().values().forEach(crew -> all.addAll(crew.people()));
    people = List.copyOf(all);
    words = people.size() / Long.SIZE + 1;
    steps = calendar.end() - horizon.start();
    ofLevel = new long[horizon.instance().workforce().levels()][words];
    rostered = new long[steps * words];
    for (Person person : people) {
      int index = indices.size();
      indices.put(person, index);
      ofLevel[person.level()][index / Long.SIZE] |= 1L << index;
      calendar
          .freeOffsets(person)
          .forEach(step -> rostered[step * words + index / Long.SIZE] |= 1L << index);
    }
    free = rostered.clone();
  }

  int steps() {
    return steps;
  }

  long[] setOf(Collection<Person> some) {
    long[] set = new long[words];
    some.stream().map(indices::get).forEach(index -> set[index / Long.SIZE] |= 1L << index);
    return set;
  }

  List<Person> peopleIn(long[] set) {
    List<Person> found = new ArrayList<>();
    for (int index = 0; index < people.size(); index++) {
      if ((set[index / Long.SIZE] & (1L << index)) != 0) {
        found.add(people.get(index));
      }
    }
    return found;
  }

  void book(long[] set, int from, int until) {
    for (int step = from; step < Math.min(until, steps); step++) {
      for (int word = 0; word < words; word++) {
        free[step * words + word] &= ~set[word];
      }
    }
  }

  void release(long[] set, int from, int until) {
    for (int step = from; step < Math.min(until, steps); step++) {
      for (int word = 0; word < words; word++) {
        free[step * words + word] |= set[word] & rostered[step * words + word];
      }
    }
  }

  /** Those who are free over the whole of {@code [from, until)}. */
  long[] freeOver(int from, int until) {
    long[] set = new long[words];
    if (until <= steps) {
      Arrays.fill(set, -1);
      for (int step = from; step < until; step++) {
        for (int word = 0; word < words; word++) {
          set[word] &= free[step * words + word];
        }
      }
    }
    return set;
  }

  /** Those who would be free over the whole of {@code [from, until)} but for one outing. */
  long[] freeOver(int from, int until, Outing butFor) {
    long[] set = new long[words];
    if (until <= steps) {
      Arrays.fill(set, -1);
      for (int step = from; step < until; step++) {
        long during = butFor.leave <= step && step < butFor.back ? -1 : 0;
        for (int word = 0; word < words; word++) {
          int at = step * words + word;
          set[word] &= free[at] | (during & butFor.people[word] & rostered[at]);
        }
      }
    }
    return set;
  }

  boolean canForm(long[] set, Headcount need) {
    int spare = 0;
    for (int level = ofLevel.length - 1; level >= 0 && spare >= 0; level--) {
      spare -= need.at(level);
      for (int word = 0; word < words; word++) {
        spare += Long.bitCount(set[word] & ofLevel[level][word]);
      }
    }
    return spare >= 0;
  }

  /**
   * Picks a team from people who can form it: the lowest levels, then its own people, then those
   * not to be spared, then those who must stop soonest after {@code back}, which saves the others
   * for longer tours.
   */
  long[] pick(long[] from, Headcount need, long[] own, long[] toSpare, int back) {
    long[] picked = new long[words];
    int missing = 0;
    for (int level = 0; level < ofLevel.length; level++) {
      missing += need.at(level);
      for (int choice = 0; choice < 3 && missing > 0; choice++) {
        long[] candidates = new long[words];
        for (int word = 0; word < words; word++) {
          long preferred = choice == 0 ? own[word] : choice == 1 ? ~toSpare[word] : -1;
          candidates[word] = from[word] & ofLevel[level][word] & preferred & ~picked[word];
        }
        missing = takeSoonestToStop(candidates, missing, back, picked);
      }
    }
    return picked;
  }

  /** Adds up to {@code wanted} candidates to {@code picked}, and says how many are still wanted. */
  private int takeSoonestToStop(long[] candidates, int wanted, int back, long[] picked) {
    int missing = wanted;
    int left = 0;
    for (long word : candidates) {
      left += Long.bitCount(word);
    }
    int last = left <= wanted ? back : Math.min(steps, back + LOOK_AHEAD);
    for (int step = back; step <= last && missing > 0; step++) {
      for (int word = 0; word < words; word++) {
        long stopping = candidates[word] & (step < last ? ~free[step * words + word] : -1);
        candidates[word] &= ~stopping;
        for (; stopping != 0 && missing > 0; stopping &= stopping - 1, missing--) {
          picked[word] |= Long.lowestOneBit(stopping);
        }
      }
    }
    return missing;
  }

  static boolean holdsAll(long[] set, long[] some) {
    for (int word = 0; word < set.length; word++) {
      if ((some[word] & ~set[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
