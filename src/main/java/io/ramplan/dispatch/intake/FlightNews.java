package io.ramplan.dispatch.intake;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.horizon.Demand;
import io.ramplan.dispatch.horizon.Demands;
import io.ramplan.dispatch.state.Flight;
import io.ramplan.dispatch.state.Stamped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says in words what has happened to a flight. */
final class FlightNews {
  private FlightNews() {}

  static String words(Flight flight, @Nullable Demand before, @Nullable Demand after) {
    String name = flight.leg().label();
    if (after == null) {
      return Demands.departed(flight) ? name + " has left" : timing(flight);
    }
    if (before == null) {
      return name + " needs handling";
    }
    List<String> news = new ArrayList<>();
    if (!before.window().equals(after.window())) {
      news.add(
          Stamped.valueOf(flight.facts().window()) == null
              ? timing(flight)
              : name + " has a new window");
    }
    if (!Objects.equals(before.stand(), after.stand())) {
      news.add(
          after.stand() == null
              ? name + " has no stand any more"
              : name
                  + " moves "
                  + (before.stand() == null ? "" : "from stand " + before.stand() + " ")
                  + "to stand "
                  + after.stand());
    }
    return news.isEmpty() ? name + " has a new aircraft or priority" : String.join(", and ", news);
  }

  static String timing(Flight flight) {
    String name = flight.leg().label();
    if (flight.facts().currentStatus() != FlightStatus.OPERATING) {
      return name + " is " + flight.facts().currentStatus().name().toLowerCase(Locale.ROOT);
    }
    Instant scheduled = flight.leg().scheduled();
    Instant best = flight.facts().bestTime();
    if (scheduled == null || best == null) {
      return name + " has a new time";
    }
    long minutes = Duration.between(scheduled, best).toMinutes();
    return minutes == 0
        ? name + " is on schedule"
        : name + " is " + Math.abs(minutes) + " min " + (minutes > 0 ? "late" : "early");
  }
}
