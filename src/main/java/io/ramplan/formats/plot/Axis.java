package io.ramplan.formats.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** One axis of a chart: its range, and its ticks. */
public record Axis(String title, double from, double to, boolean logarithmic, List<Tick> ticks) {
  private static final int ABOUT_TICKS = 6;

  /** A value with its label. */
  public record Tick(double value, String label) {}

  /** An axis that covers the range with round ticks, at least {@code finest} apart. */
  public static Axis linear(String title, double least, double most, double finest) {
    double rough = Math.max(finest, (most - least) / ABOUT_TICKS);
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double gap = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
    long first = (long) Math.floor(least / gap);
    long last = Math.max(first + 1, (long) Math.ceil(most / gap));
    List<Tick> ticks = new ArrayList<>();
    for (long each = first; each <= last; each++) {
      ticks.add(tick(each * gap));
    }
    return new Axis(title, first * gap, last * gap, false, ticks);
  }

  /** An axis between two powers of ten. A smaller value is drawn at its low end. */
  public static Axis powersOfTen(String title, int least, int most) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = least; power <= most; power++) {
      ticks.add(tick(Math.pow(10, power)));
    }
    return new Axis(title, Math.pow(10, least), Math.pow(10, most), true, ticks);
  }

  /** An axis on which each name stands at its index. */
  public static Axis names(String title, List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    names.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
    return new Axis(title, -0.5, names.size() - 0.5, false, ticks);
  }

  /** Where a value lies, from 0 to 1. */
  double position(double value) {
    return logarithmic
        ? Math.log(Math.max(value, from) / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  private static Tick tick(double value) {
    return new Tick(
        value, new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString());
  }
}
