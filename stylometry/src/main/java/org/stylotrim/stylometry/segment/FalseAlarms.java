package org.stylotrim.stylometry.segment;

import org.stylotrim.stylometry.compare.Weights;

/**
 * How often the best segmentation of a text by one author reaches a given contrast.
 *
 * <p>No theory gives this, since a book is not a stationary process. The constants were fitted to
 * texts of one author, as docs/hands.md describes, and must be fitted again after any change to the
 * contrast.
 */
final class FalseAlarms {
  /** The greatest contrast in one text follows a Gumbel distribution, as maxima tend to. */
  private static final double LOCATION = Weights.get("hands.location");

  private static final double SCALE = Weights.get("hands.scale");

  /** A few hundred texts cannot vouch for a lower rate. */
  static final double LEAST_RATE = 0.005;

  private FalseAlarms() {}

  /** The share of texts by one author that reach this contrast. */
  static double rate(double contrast) {
    double tail = -StrictMath.expm1(-StrictMath.exp((LOCATION - contrast) / SCALE));
    return Math.max(LEAST_RATE, tail);
  }
}
