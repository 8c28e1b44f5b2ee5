package io.ramplan.dispatch.event;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * How one class of aircraft is handled.
 *
 * @param window from the earliest start to the time at which the task is due
 * @param margin how long before off-block loading is due
 * @param grace from the time at which the task is due to its hard latest finish
 */
public record HandlingRule(
    String name,
    List<String> aircraftTypes,
    List<HandlingMode> modes,
    Duration window,
    Duration margin,
    Duration grace,
    double weight) {
  public HandlingRule {
    Check.name(name, "a handling rule's name");
    aircraftTypes =
        aircraftTypes.stream().map(type -> type.strip().toUpperCase(Locale.ROOT)).toList();
    modes = List.copyOf(modes);
    Check.range(modes.size(), 1, 32, "the number of modes of handling rule " + name);
    Check.withinADay(window, "the window of handling rule " + name);
    Check.withinADay(margin, "the margin of handling rule " + name);
    Check.withinADay(grace, "the grace of handling rule " + name);
    Check.range(weight, 0, 1_000_000, "the weight of handling rule " + name);
  }
}
