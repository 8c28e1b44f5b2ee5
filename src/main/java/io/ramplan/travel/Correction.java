package io.ramplan.travel;

import java.time.Duration;
import java.time.Instant;

/**
 * How the latest trips differ from what is usual. It holds for the near bins, and fades after.
 *
 * @param shift what is added to the logarithm of every quantile
 * @param stretch by how much the quantiles above the median are spread
 * @param seenAt when the last of those trips arrived
 */
public record Correction(double shift, double stretch, Instant seenAt) {
  static final Correction NONE = new Correction(0, 1, Instant.EPOCH);

  private static final Duration HOLDS = Duration.ofMinutes(45);
  private static final Duration HALF_LIFE = Duration.ofHours(1);

  /** The share of the correction that applies to a drive that starts at this time. */
  double strengthAt(Instant departure) {
    return Elapsed.decay(seenAt.plus(HOLDS), departure, HALF_LIFE);
  }

  Quantiles apply(Quantiles usual, double strength) {
    return shift == 0 && stretch == 1
        ? usual
        : usual.adjusted(strength * shift, 1 + strength * (stretch - 1));
  }
}
