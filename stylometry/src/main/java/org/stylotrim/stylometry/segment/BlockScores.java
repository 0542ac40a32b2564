package org.stylotrim.stylometry.segment;

import java.util.Arrays;
import org.stylotrim.stylometry.math.Dispersion;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.math.WithinClassNormalisation;
import org.stylotrim.stylometry.model.Contrast;

/**
 * The consecutive blocks of a text as standard scores of its commonest features, of every family.
 *
 * <p>A count x, scaled to the mean block, becomes sqrt(x + 3/8) (Anscombe 1948). It is divided by
 * its deviation as estimated from successive differences (von Neumann et al. 1941), which a lasting
 * shift hardly inflates. The leading principal directions of those differences, such as dialogue
 * against narration, are then shrunk: within-class covariance normalisation (Hatch et al. 2006).
 */
final class BlockScores {
  private static final int SHRUNK_DIRECTIONS = 4;

  /** The last axes that are found are rough, so many more are sought than are used. */
  private static final int FOUND_DIRECTIONS = 32;

  /** Burstiness is measured, and the text is drawn, in this many stretches. */
  static final int STRETCHES = 48;

  private final int size;
  private final double[] expected;
  private final double[] steadiness;
  private final double[] scales;

  /** Row i sums the scores of the blocks before block i. */
  private final double[][] sums;

  /**
   * Scores a text.
   *
   * @param counts a row for each block, in reading order, and a column for each feature
   */
  BlockScores(double[][] counts) {
    size = counts.length;
    int[] columns = commonest(counts);
    expected = new double[columns.length];
    steadiness = new double[columns.length];
    scales = new double[columns.length];
    double[] lengths = Arrays.stream(counts).mapToDouble(r -> Arrays.stream(r).sum()).toArray();
    double meanLength = Arrays.stream(lengths).average().orElse(0);
    double[][] scores = new double[size][columns.length];
    for (int j = 0; j < columns.length; j++) {
      double[] x = new double[size];
      for (int i = 0; i < size; i++) {
        x[i] = lengths[i] == 0 ? 0 : counts[i][columns[j]] * meanLength / lengths[i];
      }
      expected[j] = Arrays.stream(x).average().orElse(0);
      steadiness[j] = 1 / Math.sqrt(dispersion(x, expected[j]));
      scales[j] = Math.sqrt(steadiness[j] * Contrast.weight(expected[j] * size));
      double[] roots = Arrays.stream(x).map(count -> Math.sqrt(count + 0.375)).toArray();
      double mean = Arrays.stream(roots).average().orElse(0);
      double deviation = Math.sqrt(successiveVariance(roots) + 1e-6);
      for (int i = 0; i < size; i++) {
        scores[i][j] = (roots[i] - mean) / deviation;
      }
    }
    shrinkLeadingDirections(scores);
    sums = new double[size + 1][columns.length];
    for (int i = 0; i < size; i++) {
      sums[i + 1] = sums[i].clone();
      Vectors.addScaled(sums[i + 1], 1, scores[i]);
    }
  }

  private static int[] commonest(double[][] counts) {
    double[] totals = new double[counts[0].length];
    for (double[] row : counts) {
      Vectors.addScaled(totals, 1, row);
    }
    return IndexSets.largest(totals, Contrast.MOST_FEATURES);
  }

  /**
   * The variance of a feature's counts over their mean, at least 1. Names and subjects are high.
   */
  private static double dispersion(double[] counts, double mean) {
    int blocks = Math.max(1, counts.length / STRETCHES);
    double[] pooled = new double[counts.length / blocks];
    Arrays.setAll(pooled, s -> Arrays.stream(counts, s * blocks, (s + 1) * blocks).sum());
    return Dispersion.of(successiveVariance(pooled), mean * blocks);
  }

  private static double successiveVariance(double[] x) {
    double sum = 0;
    for (int i = 1; i < x.length; i++) {
      sum += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
    }
    return sum / (2 * Math.max(1, x.length - 1));
  }

  /** Multiplies each leading direction by the next eigenvalue over its own. */
  private void shrinkLeadingDirections(double[][] scores) {
    int steps = size - 1;
    if (Math.min(steps, scales.length) <= 2 * SHRUNK_DIRECTIONS) {
      return;
    }
    double[][] differences = new double[steps][scales.length];
    for (int a = 0; a < steps; a++) {
      for (int j = 0; j < scales.length; j++) {
        differences[a][j] = (scores[a + 1][j] - scores[a][j]) * scales[j];
      }
    }
    // Each eigenvalue gains 1, which keeps the ratios away from zeros.
    double unit =
        1
            / Arrays.stream(differences)
                .mapToDouble(row -> Vectors.dot(row, row) + Double.MIN_NORMAL)
                .sum();
    WithinClassNormalisation within =
        WithinClassNormalisation.fit(
            differences,
            Math.min(FOUND_DIRECTIONS, scales.length),
            shares ->
                Arrays.stream(shares, 0, SHRUNK_DIRECTIONS)
                    .map(share -> (shares[SHRUNK_DIRECTIONS] + unit) / (share + unit))
                    .toArray());
    for (double[] row : scores) {
      double[] shrunk = within.apply(weighted(row));
      Arrays.setAll(row, j -> shrunk[j] / scales[j]);
    }
  }

  /** The number of blocks. */
  int size() {
    return size;
  }

  /** The number of features that have a score. */
  int dimension() {
    return expected.length;
  }

  /** The mean count of a feature in a block. */
  double expected(int feature) {
    return expected[feature];
  }

  /** One over the square root of a feature's dispersion. */
  double steadiness(int feature) {
    return steadiness[feature];
  }

  /** The sum of the scores of the blocks before this one. */
  double[] sumBefore(int block) {
    return sums[block].clone();
  }

  /** The mean scores of the blocks from {@code from} up to {@code to}. */
  double[] mean(int from, int to) {
    double[] mean = new double[expected.length];
    for (int j = 0; j < mean.length; j++) {
      mean[j] = (sums[to][j] - sums[from][j]) / (to - from);
    }
    return mean;
  }

  /**
   * Scores in the Euclidean metric of the search, where rare and bursty features count for less.
   */
  double[] weighted(double[] scores) {
    double[] weighted = new double[scores.length];
    Arrays.setAll(weighted, j -> scores[j] * scales[j]);
    return weighted;
  }
}
