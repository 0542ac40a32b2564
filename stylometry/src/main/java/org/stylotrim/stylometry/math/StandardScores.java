package org.stylotrim.stylometry.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The z-scores of columns: (x − mean) × scale, where the scale is one over the sample deviation, or
 * 0 for a constant column.
 */
public record StandardScores(double[] means, double[] scales) {
  public static StandardScores of(double[][] rows) {
    double[] means = Vectors.mean(rows, IntStream.range(0, rows.length).toArray());
    double[] scales = new double[means.length];
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        scales[j] += (row[j] - means[j]) * (row[j] - means[j]) / Math.max(1, rows.length - 1);
      }
    }
    // The bound tells a constant column from rounding in its mean.
    Arrays.setAll(
        scales, j -> scales[j] > 1e-20 * means[j] * means[j] ? 1 / Math.sqrt(scales[j]) : 0);
    return new StandardScores(means, scales);
  }

  /** Changes {@code row} in place, and returns it. */
  public double[] apply(double[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = (row[j] - means[j]) * scales[j];
    }
    return row;
  }
}
