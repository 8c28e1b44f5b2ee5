package io.ramplan.dispatch.event;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * News of a flight. A null component says nothing; to take a value back, name it in {@code
 * cleared}. The times are in-block for an arrival and off-block for a departure.
 *
 * @param inbound the arrival that brings a departure's aircraft
 * @param weight replaces the handling rule's
 * @param connectingPassengers each hundred add the handling rule's weight once more
 * @param window replaces the one that follows from the times
 * @param modes replace the handling rule's
 */
public record FlightUpdate(
    String station,
    Instant at,
    Leg leg,
    @Nullable Instant estimated,
    @Nullable Instant target,
    @Nullable Instant actual,
    @Nullable String aircraftType,
    @Nullable FlightStatus status,
    @Nullable String stand,
    @Nullable Leg inbound,
    @Nullable Double weight,
    @Nullable Integer connectingPassengers,
    @Nullable TaskWindow window,
    @Nullable List<HandlingMode> modes,
    List<Clearable> cleared)
    implements Event {

  /** A value that a feed can take back. */
  public enum Clearable {
    ESTIMATED,
    TARGET,
    ACTUAL,
    STAND,
    INBOUND,
    WINDOW,
    WEIGHT,
    MODES
  }

  public FlightUpdate {
    Check.optionalName(aircraftType, "the aircraft type");
    Check.optionalName(stand, "the stand");
    Check.range(weight == null ? 0 : weight, 0, 1_000_000, "the weight");
    Check.range(
        connectingPassengers == null ? 0 : connectingPassengers,
        0,
        1_000,
        "the number of connecting passengers");
    Check.range(modes == null ? 1 : modes.size(), 1, 32, "the number of modes");
    Check.that(
        inbound == null || inbound.direction() == Direction.ARRIVAL,
        "the inbound leg is not an arrival");
    modes = modes == null ? null : List.copyOf(modes);
    cleared = List.copyOf(cleared);
  }

  public static Builder of(String station, Instant at, Leg leg) {
    return new Builder(station, at, leg);
  }

  /** Builds an update that says only what is set. */
  public static final class Builder {
    private final String station;
    private final Instant at;
    private final Leg leg;
    private @Nullable Instant estimated;
    private @Nullable Instant target;
    private @Nullable Instant actual;
    private @Nullable String aircraftType;
    private @Nullable FlightStatus status;
    private @Nullable String stand;
    private @Nullable Leg inbound;
    private @Nullable Double weight;
    private @Nullable TaskWindow window;
    private @Nullable List<HandlingMode> modes;
    private List<Clearable> cleared = List.of();

    private Builder(String station, Instant at, Leg leg) {
      this.station = station;
      this.at = at;
      this.leg = leg;
    }

    public Builder estimated(Instant value) {
      estimated = value;
      return this;
    }

    public Builder target(Instant value) {
      target = value;
      return this;
    }

    public Builder actual(Instant value) {
      actual = value;
      return this;
    }

    public Builder aircraftType(String value) {
      aircraftType = value;
      return this;
    }

    public Builder status(FlightStatus value) {
      status = value;
      return this;
    }

    public Builder stand(@Nullable String value) {
      stand = value;
      return this;
    }

    public Builder inbound(@Nullable Leg value) {
      inbound = value;
      return this;
    }

    public Builder weight(double value) {
      weight = value;
      return this;
    }

    public Builder window(TaskWindow value) {
      window = value;
      return this;
    }

    public Builder modes(List<HandlingMode> value) {
      modes = value;
      return this;
    }

    public Builder cleared(Clearable... values) {
      cleared = List.of(values);
      return this;
    }

    public FlightUpdate build() {
      return new FlightUpdate(
          station,
          at,
          leg,
          estimated,
          target,
          actual,
          aircraftType,
          status,
          stand,
          inbound,
          weight,
          null,
          window,
          modes,
          cleared);
    }
  }
}
