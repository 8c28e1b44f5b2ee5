package io.ramplan.dispatch.state;

/**
 * A change that no plan has answered yet.
 *
 * @param change its number among all the station's changes
 */
public record Cause(String subject, String words, long change) {
  /** The subject of what concerns every team. */
  public static final String STATION = "station";

  public static String task(String id) {
    return "task/" + id;
  }

  public static String worker(String id) {
    return "worker/" + id;
  }

  public static String team(String id) {
    return "team/" + id;
  }
}
