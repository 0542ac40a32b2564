package org.stylotrim.stylometry.model;

/**
 * How far two texts' rates differ, over how far chance would make them. It is about 1 for two
 * samples of one text, and on the same scale in every corpus, which cosines are not:
 *
 * <pre>contrast = Σ w t² / (t² + 8) / (0.0946 Σ w),   w = m / (m + 10)</pre>
 *
 * Here t is a feature's difference over its standard error, and m its count in the effective length
 * TT′ / (T + T′) of the two texts. The bounded loss (Geman and McClure 1987) lets many features
 * that differ a little, as between authors, outweigh a few that differ greatly, such as names.
 */
public final class Contrast {
  /** So many of the commonest features are compared. */
  public static final int MOST_FEATURES = 1000;

  private static final double HALF_LOSS = 8;
  private static final double HALF_WEIGHT = 10;

  // The mean loss of a standard normal t.
  private static final double CHANCE = 0.0946;

  private Contrast() {}

  /** The weight of a feature that is expected so many times. */
  public static double weight(double expected) {
    return expected / (expected + HALF_WEIGHT);
  }

  /** The loss of a difference, which averages 1 if it is normal with that variance. */
  public static double loss(double difference, double variance) {
    double square = difference * difference;
    return square / (CHANCE * (square + HALF_LOSS * variance) + Double.MIN_NORMAL);
  }

  /** Of counts in texts of two lengths. A count's variance is its mean times its dispersion. */
  public static double between(
      double[] x, double xLength, double[] y, double yLength, double[] dispersions) {
    double p = xLength / (xLength + yLength);
    double q = 1 - p;
    // One occurrence at chance is added, so that texts with nothing in them do not differ.
    double losses = weight(1);
    double weights = weight(1);
    for (int j = 0; j < x.length; j++) {
      double expected = (x[j] + y[j]) * p * q;
      double weight = weight(expected);
      losses += weight * loss(x[j] * q - y[j] * p, expected * dispersions[j]);
      weights += weight;
    }
    return losses / weights;
  }
}
