package org.stylotrim.bregman;

import java.util.Arrays;

/**
 * Each block is also stored column by column, so that the product's inner loop runs over points. It
 * then has no reduction and one index for all its arrays, which is the shape that HotSpot turns
 * into vector instructions without the incubating Vector API.
 */
final class DenseRows extends Rows {
  private final double[][] rows;
  private final double[][][] columns;

  DenseRows(double[][] source) {
    super(source);
    rows = new double[size][];
    Arrays.setAll(rows, i -> source[i].clone());
    columns = new double[blocks][][];
    for (int block = 0; block < blocks; block++) {
      int start = start(block);
      int length = length(block);
      double[][] transposed = new double[dimension][length];
      for (int tile = 0; tile < length; tile += 16) {
        for (int j = 0; j < dimension; j++) {
          for (int i = tile; i < Math.min(tile + 16, length); i++) {
            transposed[j][i] = rows[start + i][j];
          }
        }
      }
      columns[block] = transposed;
    }
  }

  @Override
  double[] row(int i) {
    return rows[i].clone();
  }

  @Override
  void addTo(double[] sum, int i, double factor) {
    addOne(sum, rows[i], factor);
  }

  @Override
  void multiply(int block, double[][] slopes, double[][] out) {
    double[][] x = columns[block];
    for (double[] sums : out) {
      Arrays.fill(sums, 0);
    }
    int j = 0;
    for (; j + 4 <= dimension; j += 4) {
      for (int c = 0; c < slopes.length; c++) {
        addFour(out[c], x, slopes[c], j);
      }
    }
    for (; j < dimension; j++) {
      for (int c = 0; c < slopes.length; c++) {
        addOne(out[c], x[j], slopes[c][j]);
      }
    }
  }

  private static void addFour(double[] sum, double[][] x, double[] slope, int j) {
    double[] x0 = x[j];
    double[] x1 = x[j + 1];
    double[] x2 = x[j + 2];
    double[] x3 = x[j + 3];
    double g0 = slope[j];
    double g1 = slope[j + 1];
    double g2 = slope[j + 2];
    double g3 = slope[j + 3];
    for (int i = 0; i < x0.length; i++) {
      sum[i] = sum[i] + x0[i] * g0 + x1[i] * g1 + x2[i] * g2 + x3[i] * g3;
    }
  }

  private static void addOne(double[] sum, double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += x[i] * factor;
    }
  }
}
