package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/**
 * How far apart two sources are, on a scale that does not depend on the rest of the corpus.
 *
 * <p>The gap is a weighted chi-square between their rates, less what sampling explains. Between
 * authors a feature's chi-square grows about as the root of its rate, so that is the unit, and the
 * gap changes little with the number of features. Two novels by one author are typically 0.2 apart,
 * by two authors 0.6, and a novel and a speech more than 1.
 */
public final class ChiSquareDistance {
  private static final double ONE_AUTHOR = 0.2;
  private static final double UNIT_CHUNK = 5000;

  // The shorter the texts, the more the weight moves from rare features to common ones.
  private static final double NOISE_WEIGHT = 0.5;

  // A text shorter than this, in features, keeps to one subject, which widens its gaps.
  private static final double VARIED_LENGTH = 10_000;

  private static final int MOST_COMPARED = 12;

  private final SourceRates profiles;
  private final int chunkSize;
  private final double[] units;
  private final double[] steadiness;
  private final double scale;
  private final double caution;

  /**
   * The unit holds for replicated counts of single words. For anything else, n-grams and tags
   * included, near neighbours are taken as one author's.
   */
  static ChiSquareDistance of(SourceRates profiles, int chunkSize, boolean ofWords, int[] anchors) {
    ChiSquareDistance unscaled = new ChiSquareDistance(profiles, chunkSize, 1, 1);
    double typical = profiles.replicated() && ofWords ? 0 : unscaled.medianToNearest(anchors);
    return typical > 0
        ? new ChiSquareDistance(profiles, chunkSize, ONE_AUTHOR / typical, 1)
        : unscaled;
  }

  private ChiSquareDistance(SourceRates profiles, int chunkSize, double scale, double caution) {
    this.profiles = profiles;
    this.chunkSize = chunkSize;
    this.scale = scale;
    this.caution = caution;
    units =
        Arrays.stream(profiles.means()).map(m -> Math.sqrt(m * chunkSize / UNIT_CHUNK)).toArray();
    // Steep, because a word that comes in bursts within a book varies far more between books.
    steadiness =
        Arrays.stream(profiles.dispersions())
            .map(ratio -> 1 / (ratio * ratio * (profiles.replicated() ? ratio : 1)))
            .toArray();
  }

  /** Gaps on the same scale between resampled profiles. */
  ChiSquareDistance over(SourceRates resampled) {
    // Half the text has twice the standard error; allowing for all of it would clear any outlier.
    return new ChiSquareDistance(resampled, chunkSize, scale, caution / 2);
  }

  private double medianToNearest(int[] anchors) {
    int[] others = IndexSets.spread(anchors, 200);
    return Vectors.median(
        Arrays.stream(IndexSets.spread(anchors, 50))
            .mapToDouble(
                a ->
                    Arrays.stream(others)
                        .filter(b -> b != a)
                        .mapToDouble(b -> gap(a, b, 0))
                        .min()
                        .orElse(0))
            .toArray());
  }

  /** The gap less one standard error, since a single pair of short texts is easily misjudged. */
  double atLeast(int a, int b) {
    return gap(a, b, caution);
  }

  /** The median gap from a member of one group to a member of the other. */
  double between(int[] first, int[] second) {
    int[] others = IndexSets.spread(second, MOST_COMPARED);
    return Vectors.median(
        Arrays.stream(IndexSets.spread(first, MOST_COMPARED))
            .boxed()
            .flatMapToDouble(a -> Arrays.stream(others).mapToDouble(b -> gap(a, b, 0)))
            .toArray());
  }

  private double gap(int a, int b, double standardErrors) {
    double[] x = profiles.rates(a);
    double[] y = profiles.rates(b);
    double[] dispersions = profiles.dispersions();
    double exposure = profiles.exposure(a) + profiles.exposure(b);
    double share = profiles.exposure(a) / exposure;
    double sampling = 1 / profiles.exposure(a) + 1 / profiles.exposure(b);
    double floor = profiles.replicated() ? NOISE_WEIGHT * sampling : 0;
    double unit = 0;
    double observed = 0;
    double expected = 0;
    double variance = 0;
    double mass = 0;
    double telling = 0;
    for (int j = 0; j < x.length; j++) {
      double spread = units[j] + floor;
      double weight = spread > 0 ? steadiness[j] * units[j] / (spread * spread) : 0;
      unit += weight * units[j];
      double pooled = share * x[j] + (1 - share) * y[j];
      if (pooled > 0) {
        double inverse = 1 / pooled;
        observed += weight * (x[j] - y[j]) * (x[j] - y[j]) * inverse;
        // A feature's first occurrence says nothing, whichever source has it; only repeats do.
        double repeats = Math.max(0, 1 - inverse / exposure);
        double noise = weight * sampling * (1 + (dispersions[j] - 1) * repeats);
        expected += noise;
        variance += 2 * noise * noise * repeats;
        mass += weight * pooled;
        telling += weight * pooled * repeats;
      }
    }
    if (!profiles.replicated()) {
      // Nothing tells noise from style here; dividing keeps a short text from seeming strange.
      return observed > 0 ? scale * observed / (unit * sampling) : 0;
    }
    double excess = observed - expected - standardErrors * Math.sqrt(variance);
    double length = 2 * chunkSize / sampling;
    double narrowness = Math.sqrt(Math.sqrt(Math.max(1, VARIED_LENGTH / length)));
    return excess > 0 && telling > 0 ? scale * excess * mass / (telling * unit * narrowness) : 0;
  }
}
