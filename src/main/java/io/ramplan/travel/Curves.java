package io.ramplan.travel;

import java.util.Arrays;
import java.util.List;

/**
 * The fitted regression: what travel is usually like.
 *
 * @param coefficients per level, those of the features; empty while only the priors are known
 * @param trips how many trips were fitted
 */
public record Curves(
    Features features,
    List<List<Double>> coefficients,
    PlaceEffects places,
    VehicleSpeeds vehicles,
    int trips) {
  static final Curves PRIOR =
      new Curves(Features.NONE, List.of(), PlaceEffects.NONE, VehicleSpeeds.NONE, 0);

  public Curves {
    coefficients = coefficients.stream().map(List::copyOf).toList();
    if (!coefficients.isEmpty()
        && (coefficients.size() != Levels.COUNT
            || coefficients.stream().anyMatch(level -> level.size() != Features.COUNT))) {
      throw new IllegalArgumentException(
          "a travel model needs "
              + Features.COUNT
              + " coefficients at each of "
              + Levels.COUNT
              + " levels");
    }
  }

  /** The coefficients by feature and then by level, as prediction reads them. */
  double[][] table(TravelSettings settings) {
    double[][] table = new double[Features.COUNT][Levels.COUNT];
    if (coefficients.isEmpty()) {
      double median = Math.log(settings.medianSlowdown());
      Arrays.setAll(
          table[Features.INTERCEPT],
          level -> median + settings.priorSpread() * Levels.score(level));
    }
    for (int level = 0; level < coefficients.size(); level++) {
      for (int column = 0; column < Features.COUNT; column++) {
        table[column][level] = coefficients.get(level).get(column);
      }
    }
    return table;
  }
}
