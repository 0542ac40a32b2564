package org.stylotrim.stylometry.cluster;

import java.util.Arrays;

/**
 * How far apart two sources are, on a scale that does not depend on the rest of the corpus.
 *
 * <p>The gap is a weighted chi-square between their rates, less what sampling explains, so it does
 * not grow as texts get shorter. Its unit allows for rare features varying more than common ones,
 * so it changes little with the kind or number of features. Two novels by one author are typically
 * 0.2 apart, by two authors 0.6, and a novel and a speech more than 1.
 */
final class Gaps {
  static final double ONE_AUTHOR = 0.2;

  private static final double UNIT_CHUNK = 5000;
  private static final double STANDARD_ERRORS = 1;
  private static final int MOST_COMPARED = 12;

  private final Profiles profiles;
  private final int chunkSize;
  private final double[] weights;
  private final double scale;

  /** Without replicated counts there is no unit, so near neighbours are taken as one author. */
  Gaps(Profiles profiles, int chunkSize, int[] anchors) {
    this.profiles = profiles;
    this.chunkSize = chunkSize;
    weights = weights(profiles, chunkSize);
    double typical = profiles.replicated() ? 0 : medianToNearest(anchors);
    scale = typical > 0 ? ONE_AUTHOR / typical : 1;
  }

  private Gaps(Profiles resampled, Gaps whole) {
    profiles = resampled;
    chunkSize = whole.chunkSize;
    weights = weights(resampled, chunkSize);
    scale = whole.scale;
  }

  /** Gaps on the same scale between resampled profiles. */
  Gaps over(Profiles resampled) {
    return new Gaps(resampled, this);
  }

  private static double[] weights(Profiles profiles, int chunkSize) {
    double[] means = profiles.means();
    double[] weights = new double[means.length];
    double unit = 0;
    for (int j = 0; j < means.length; j++) {
      // Steep, because a word that comes in bursts within a book varies far more between books.
      double dispersion = profiles.dispersions()[j];
      double steadiness = 1 / (dispersion * dispersion * (profiles.replicated() ? dispersion : 1));
      weights[j] = means[j] > 0 ? steadiness / Math.sqrt(means[j]) : 0;
      unit += means[j] > 0 ? steadiness * Math.sqrt(chunkSize / UNIT_CHUNK) : 0;
    }
    for (int j = 0; j < means.length && unit > 0; j++) {
      weights[j] /= unit;
    }
    return weights;
  }

  private double medianToNearest(int[] anchors) {
    int[] others = Groups.spread(anchors, 200);
    return Vectors.median(
        Arrays.stream(Groups.spread(anchors, 50))
            .mapToDouble(
                a ->
                    Arrays.stream(others)
                        .filter(b -> b != a)
                        .mapToDouble(b -> unscaled(a, b))
                        .min()
                        .orElse(0))
            .toArray());
  }

  /** A cautious estimate of the gap: the lower end of its error bar. */
  double between(int a, int b) {
    return scale * unscaled(a, b);
  }

  /** The median gap from a member of one group to a member of the other. */
  double between(int[] first, int[] second) {
    int[] others = Groups.spread(second, MOST_COMPARED);
    return Vectors.median(
        Arrays.stream(Groups.spread(first, MOST_COMPARED))
            .boxed()
            .flatMapToDouble(a -> Arrays.stream(others).mapToDouble(b -> between(a, b)))
            .toArray());
  }

  private double unscaled(int a, int b) {
    double[] x = profiles.rates(a);
    double[] y = profiles.rates(b);
    double[] dispersions = profiles.dispersions();
    double share = profiles.exposure(a) / (profiles.exposure(a) + profiles.exposure(b));
    double sampling = 1 / profiles.exposure(a) + 1 / profiles.exposure(b);
    double observed = 0;
    double expected = 0;
    double variance = 0;
    for (int j = 0; j < x.length; j++) {
      double pooled = share * x[j] + (1 - share) * y[j];
      if (pooled > 0) {
        observed += weights[j] * (x[j] - y[j]) * (x[j] - y[j]) / pooled;
        double noise = weights[j] * dispersions[j] * sampling;
        expected += noise;
        variance += 2 * noise * noise;
      }
    }
    if (!profiles.replicated()) {
      // Nothing tells noise from style here; dividing keeps a short text from seeming strange.
      return observed / sampling;
    }
    return Math.max(0, observed - expected - STANDARD_ERRORS * Math.sqrt(variance));
  }
}
