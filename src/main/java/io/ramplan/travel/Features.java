package io.ramplan.travel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The regressors of a drive's slowdown.
 *
 * <p>A route's length is the logarithm of its best-case time. It is held within the range that was
 * observed, because a parabola must not be followed beyond its data. A stored model's coefficients
 * are in this order of columns, so changing it changes the stored format.
 */
public record Features(double shortest, double typical, double longest) {
  static final Features NONE = new Features(0, 0, 0);
  static final int INTERCEPT = 0;

  /** A group of columns, with how large its coefficients are expected to be before any data. */
  private enum Term {
    CONSTANT(1, 1),
    LENGTH(1, 0.2),
    LENGTH_SQUARED(1, 0.08),
    BEST_TIME_AGAINST_DISTANCE(1, 0.3),
    CROSSINGS(1, 0.1),
    CROSSINGS_SQUARED(1, 0.02),
    WEEKEND(1, 0.1),
    HOLIDAY(1, 0.1),
    WEATHER(Weather.KNOWN.size(), 0.15),
    HOUR(24, 0.06),
    PART_OF_DAY(6, 0.1),
    WEEKEND_PART_OF_DAY(6, 0.08),
    LENGTH_BY_PART_OF_DAY(4, 0.04);

    private final int width;
    private final double expectedSize;

    Term(int width, double expectedSize) {
      this.width = width;
      this.expectedSize = expectedSize;
    }
  }

  private static final List<Term> TERM_BY_COLUMN =
      Arrays.stream(Term.values())
          .flatMap(term -> Collections.nCopies(term.width, term).stream())
          .toList();
  private static final int[] FIRST_COLUMN =
      Arrays.stream(Term.values()).mapToInt(TERM_BY_COLUMN::indexOf).toArray();
  private static final int MOST_CROSSINGS = 6;

  static final int COUNT = TERM_BY_COLUMN.size();

  /** Takes a row's values, in rising order of column. */
  interface Row {
    void put(int column, double value);
  }

  static Features spanning(List<Trip> trips, TravelSettings settings) {
    Sample lengths =
        new Sample(
            trips.stream()
                .mapToDouble(trip -> Math.log(settings.bestSeconds(trip.route())))
                .toArray());
    return new Features(lengths.quantile(0.002), lengths.median(), lengths.quantile(0.998));
  }

  static double expectedSize(int column) {
    return TERM_BY_COLUMN.get(column).expectedSize;
  }

  void write(Route route, Conditions conditions, TravelSettings settings, Row row) {
    double best = settings.bestSeconds(route);
    double length = Math.max(shortest, Math.min(longest, Math.log(best))) - typical;
    int crossings = Math.min(route.crossings(), MOST_CROSSINGS);
    row.put(INTERCEPT, 1);
    row.put(column(Term.LENGTH), length);
    row.put(column(Term.LENGTH_SQUARED), length * length);
    if (route.bestSeconds() > 0) {
      row.put(
          column(Term.BEST_TIME_AGAINST_DISTANCE),
          Math.log(best / settings.secondsAtBestSpeed(route)));
    }
    if (crossings > 0) {
      row.put(column(Term.CROSSINGS), crossings);
      row.put(column(Term.CROSSINGS_SQUARED), crossings * crossings);
    }
    if (conditions.weekend()) {
      row.put(column(Term.WEEKEND), 1);
    }
    if (conditions.holiday()) {
      row.put(column(Term.HOLIDAY), 1);
    }
    if (conditions.weather() != Weather.UNKNOWN) {
      row.put(column(Term.WEATHER) + Weather.KNOWN.indexOf(conditions.weather()), 1);
    }
    writeTimeOfDay(Term.HOUR, conditions.hour(), 1, row);
    writeTimeOfDay(Term.PART_OF_DAY, conditions.hour(), 1, row);
    if (conditions.weekend()) {
      writeTimeOfDay(Term.WEEKEND_PART_OF_DAY, conditions.hour(), 1, row);
    }
    writeTimeOfDay(Term.LENGTH_BY_PART_OF_DAY, conditions.hour(), length, row);
  }

  /** Shares a value between the two nearest of the term's knots, which lie evenly round the day. */
  private static void writeTimeOfDay(Term term, double hour, double value, Row row) {
    double position = hour * term.width / 24;
    int before = (int) position;
    double towardsNext = position - before;
    boolean wraps = before == term.width - 1;
    if (wraps) {
      row.put(column(term), value * towardsNext);
    }
    row.put(column(term) + before, value * (1 - towardsNext));
    if (!wraps) {
      row.put(column(term) + before + 1, value * towardsNext);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The table is built from the same enum, and this is a hot path.
  private static int column(Term term) {
    return FIRST_COLUMN[term.ordinal()];
  }
}
