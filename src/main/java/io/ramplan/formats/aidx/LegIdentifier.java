package io.ramplan.formats.aidx;

import io.ramplan.dispatch.event.Direction;
import io.ramplan.dispatch.event.Leg;
import io.ramplan.formats.events.JsonValues;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A leg as AIDX names it, from neither end's point of view. */
record LegIdentifier(
    String airline, int number, String suffix, String from, String to, LocalDate originDate) {
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,5}) ?([A-Z]?)");

  static LegIdentifier of(Element element) {
    String written = required(element, "FlightNumber");
    Matcher number = NUMBER.matcher(written);
    if (!number.matches()) {
      throw new IllegalArgumentException(
          "FlightNumber \"" + JsonValues.shorten(written) + "\" is not a number such as 744");
    }
    // A second attempt to fly a leg is a leg of its own.
    String repeat =
        element.textAt("RepeatNumber").filter(n -> n.matches("[2-9]")).map(n -> "." + n).orElse("");
    return new LegIdentifier(
        required(element, "Airline"),
        Integer.parseInt(number.group(1)),
        element.textAt("OperationalSuffix").orElse(number.group(2)) + repeat,
        required(element, "DepartureAirport"),
        required(element, "ArrivalAirport"),
        XmlTimes.date(required(element, "OriginDate"), "OriginDate"));
  }

  Leg leg(Direction direction, @Nullable Instant scheduled) {
    String otherEnd = direction == Direction.ARRIVAL ? from : to;
    return new Leg(airline, number, suffix, direction, otherEnd, originDate, scheduled, null);
  }

  /** Such as "AC 744 from YVR to YYZ". */
  String words() {
    return JsonValues.shorten("%s %d%s from %s to %s".formatted(airline, number, suffix, from, to));
  }

  private static String required(Element element, String child) {
    return element
        .textAt(child)
        .orElseThrow(() -> new IllegalArgumentException(element.name() + " has no " + child))
        .toUpperCase(Locale.ROOT);
  }
}
