package io.ramplan.travel;

/**
 * The way from one place to another.
 *
 * @param crossings how often it crosses a taxiway between aprons
 * @param bestSeconds the time that it takes with nothing in the way; 0 to derive it from the length
 */
public record Route(double metres, int crossings, double bestSeconds) {
  public Route {
    Bounds.check("the distance in metres", metres, 0, 1_000_000);
    Bounds.check("the number of crossings", crossings, 0, 100);
    Bounds.check("the best-case time in seconds", bestSeconds, 0, 86_400);
  }

  public static Route of(double metres, int crossings) {
    return new Route(metres, crossings, 0);
  }
}
