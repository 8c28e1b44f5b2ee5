package io.ramplan.model;

import java.util.function.BiFunction;

/**
 * How long drives take, by time bin, origin and target. Neither symmetry nor the triangle
 * inequality is assumed, nor that leaving later means arriving later.
 *
 * <p>An implementation always gives the same answer to the same question, from any thread.
 */
public interface TravelTimes {
  /** The bin of a drive that starts at this step. Every step has one, however early or late. */
  int binAt(int step);

  /** The steps that a drive takes, never fewer than 0. */
  Distribution leg(int bin, String from, String to);

  /** Travel times that depend only on the origin and the target. */
  static TravelTimes withoutBins(BiFunction<String, String, Distribution> legs) {
    return new TravelTimes() {
      @Override
      public int binAt(int step) {
        return 0;
      }

      @Override
      public Distribution leg(int bin, String from, String to) {
        return legs.apply(from, to);
      }
    };
  }
}
