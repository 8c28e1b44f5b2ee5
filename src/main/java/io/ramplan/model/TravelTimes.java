package io.ramplan.model;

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
}
