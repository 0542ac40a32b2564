package org.stylotrim.stylometry.segment;

import java.util.Arrays;
import org.stylotrim.stylometry.model.Contrast;
import org.stylotrim.stylometry.segment.Segmentation.Segment;

/**
 * How far the hands of a segmentation differ, against how far neighbouring stretches of one hand
 * do.
 *
 * <p>Two hands of a and b blocks have the effective length h = ab / (a + b). For each feature, t² =
 * h (mean_a - mean_b)² / v. Here v is the mean of the same numerator over neighbouring stretches
 * inside the passages, each of about h / 4 blocks: a difference-based estimate of the long-run
 * variance. Episodes raise v, and a lasting shift does not. Those t² make the {@link Contrast}, as
 * they do between sources.
 */
final class HandContrast {
  private static final int STRETCHES_PER_LENGTH = 4;

  /**
   * Each feature's variance is drawn towards that of all features, as if by this many more pairs.
   */
  private static final double PRIOR_PAIRS = 3;

  private final BlockScores scores;
  private final Segmentation segmentation;
  private final int[] sizes;
  private final double[][] means;
  private final double[] variances;

  /** {@code segmentation} has at least two hands. */
  HandContrast(BlockScores scores, Segmentation segmentation) {
    this.scores = scores;
    this.segmentation = segmentation;
    sizes = segmentation.sizes();
    means = segmentation.means(scores);
    int[] sorted = Arrays.stream(sizes).sorted().toArray();
    variances = variances(Math.max(1, effective(sorted[0], sorted[1]) / STRETCHES_PER_LENGTH));
  }

  private static double effective(int a, int b) {
    return (double) a * b / (a + b);
  }

  private double[] variances(double stretch) {
    double[] sums = new double[scores.dimension()];
    int pairs = 0;
    for (Segment s : segmentation.segments()) {
      int parts = (int) Math.min(s.length(), Math.max(2, Math.round(s.length() / stretch)));
      for (int part = 1; part < parts; part++, pairs++) {
        int from = s.from() + (part - 1) * s.length() / parts;
        int middle = s.from() + part * s.length() / parts;
        int to = s.from() + (part + 1) * s.length() / parts;
        double[] before = scores.mean(from, middle);
        double[] after = scores.mean(middle, to);
        double length = effective(middle - from, to - middle);
        for (int j = 0; j < sums.length; j++) {
          sums[j] += length * (after[j] - before[j]) * (after[j] - before[j]);
        }
      }
    }
    double pooled = 0;
    double weights = 0;
    for (int j = 0; j < sums.length; j++) {
      pooled += scores.steadiness(j) * sums[j];
      weights += scores.steadiness(j) * pairs;
    }
    // Passages of single blocks have no neighbours; the scores themselves have a variance of 1.
    double prior = pairs == 0 ? 1 : pooled / weights + 1e-6;
    for (int j = 0; j < sums.length; j++) {
      sums[j] = (sums[j] + PRIOR_PAIRS * prior) / (pairs + PRIOR_PAIRS);
    }
    return sums;
  }

  Segmentation segmentation() {
    return segmentation;
  }

  /** The contrast of two hands, on the scale of {@link FalseAlarms}. */
  double between(int a, int b) {
    double length = effective(sizes[a], sizes[b]);
    double sum = 0;
    double weights = 0;
    for (int j = 0; j < variances.length; j++) {
      double weight = scores.steadiness(j) * Contrast.weight(scores.expected(j) * length);
      sum += weight * Contrast.loss(means[a][j] - means[b][j], variances[j] / length);
      weights += weight;
    }
    return weights == 0 ? 0 : sum / weights;
  }

  /** The contrast of the two hands that are most alike. */
  double least() {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 1; a < sizes.length; a++) {
      for (int b = 0; b < a; b++) {
        least = Math.min(least, between(a, b));
      }
    }
    return least;
  }
}
