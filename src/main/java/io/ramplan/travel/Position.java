package io.ramplan.travel;

/**
 * Where a stand or the depot lies, in metres on any flat grid.
 *
 * @param area its apron or pier: a drive to another area has one crossing
 */
public record Position(double x, double y, String area) {
  /** How much longer a service road is taken to be than the straight line. */
  private static final double DETOUR = 1.3;

  public Position {
    Bounds.check("x in metres", x, -1e8, 1e8);
    Bounds.check("y in metres", y, -1e8, 1e8);
  }

  public Route routeTo(Position other) {
    double east = other.x - x;
    double north = other.y - y;
    return Route.of(
        DETOUR * Math.sqrt(east * east + north * north), area.equals(other.area) ? 0 : 1);
  }
}
