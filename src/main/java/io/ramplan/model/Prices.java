package io.ramplan.model;

/**
 * What a plan pays besides the cost of its tours.
 *
 * @param breach for each breached task, times its weight
 * @param change for each task that was told to one team and is served by another tour, each leave
 *     time that differs from the one told, and each two consecutive tasks told in the other order
 * @param addition for each task that no team was told of and that is added to a team
 */
public record Prices(double breach, double change, double addition) {
  /** A breach costs as much as finishing 10 steps late; changes are free. */
  public static final Prices DEFAULT = new Prices(100, 0, 0);

  public Prices {
    Require.amount(breach, "the breach price");
    Require.amount(change, "the price of a change");
    Require.amount(addition, "the price of an addition");
  }

  public Prices withBreach(double price) {
    return new Prices(price, change, addition);
  }
}
