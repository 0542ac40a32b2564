package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Each block is also stored column by column, so that the product's inner loop runs over points. It
 * then has no reduction and one index for all its arrays, which is the shape that HotSpot turns
 * into vector instructions without the incubating Vector API.
 */
final class DenseRows extends Rows {
  private final double[][] rows;
  private final double[][][] columns;

  DenseRows(int size, int dimension, IntFunction<double[]> source) {
    super(size, dimension);
    rows = new double[size][];
    Arrays.setAll(rows, i -> source.apply(i).clone());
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
  Rows select(int[] which) {
    return new DenseRows(which.length, dimension, i -> rows[which[i]]);
  }

  @Override
  double[] row(int i) {
    return rows[i].clone();
  }

  @Override
  double[] view(int i) {
    return rows[i];
  }

  /** A block by column and point, not to be written. */
  double[][] columns(int block) {
    return columns[block];
  }

  @Override
  double prefetch(int[] which, int from, int to) {
    double read = 0;
    for (int at = from; at < to; at++) {
      read += rows[which[at]].length;
    }
    for (int at = from; at < to; at++) {
      // One value in each cache line; past a row's first lines the processor runs ahead by itself.
      for (int j = 7; j < Math.min(dimension, 64); j += 8) {
        read += rows[which[at]][j];
      }
    }
    return read;
  }

  @Override
  void addTo(double[] sum, int i, double factor) {
    addOne(sum, rows[i], factor);
  }

  @Override
  Scorer scorer(Tangent[] centres) {
    return (block, out) -> score(columns[block], centres, out);
  }

  private static void score(double[][] x, Tangent[] centres, double[][] out) {
    int dimension = x.length;
    double[][] slopes = new double[centres.length][];
    for (int c = 0; c < centres.length; c++) {
      slopes[c] = centres[c].slope();
      Arrays.fill(out[c], centres[c].offset());
    }
    int j = 0;
    for (; j + 3 <= dimension; j += 3) {
      subtractThreeFromAll(out, x, slopes, j);
    }
    if (j < dimension) {
      subtractLast(out, x, centres, j);
    }
  }

  /** One or two columns are left. Made up to three with a zero slope, they take one pass. */
  private static void subtractLast(double[][] out, double[][] x, Tangent[] centres, int j) {
    double[][] last = {x[j], x[x.length - 1], x[j]};
    double[][] slopes = new double[centres.length][];
    Arrays.setAll(slopes, c -> Arrays.copyOfRange(centres[c].slope(), j, j + 3));
    subtractThreeFromAll(out, last, slopes, 0);
  }

  private static void subtractThreeFromAll(double[][] out, double[][] x, double[][] slopes, int j) {
    int c = 0;
    for (; c + 2 <= slopes.length; c += 2) {
      subtractThreeFromTwo(out[c], out[c + 1], x, slopes[c], slopes[c + 1], j);
    }
    if (c < slopes.length) {
      subtractThree(out[c], x, slopes[c], j);
    }
  }

  /** The largest loop that HotSpot 17 vectorises: with a fourth column it is three times slower. */
  private static void subtractThreeFromTwo(
      double[] first, double[] second, double[][] x, double[] g, double[] h, int j) {
    double[] x0 = x[j];
    double[] x1 = x[j + 1];
    double[] x2 = x[j + 2];
    double g0 = g[j];
    double g1 = g[j + 1];
    double g2 = g[j + 2];
    double h0 = h[j];
    double h1 = h[j + 1];
    double h2 = h[j + 2];
    for (int i = 0; i < x0.length; i++) {
      double a = x0[i];
      double b = x1[i];
      double c = x2[i];
      first[i] = first[i] - a * g0 - b * g1 - c * g2;
      second[i] = second[i] - a * h0 - b * h1 - c * h2;
    }
  }

  private static void subtractThree(double[] sum, double[][] x, double[] g, int j) {
    double[] x0 = x[j];
    double[] x1 = x[j + 1];
    double[] x2 = x[j + 2];
    double g0 = g[j];
    double g1 = g[j + 1];
    double g2 = g[j + 2];
    for (int i = 0; i < x0.length; i++) {
      sum[i] = sum[i] - x0[i] * g0 - x1[i] * g1 - x2[i] * g2;
    }
  }

  private static void addOne(double[] sum, double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += x[i] * factor;
    }
  }
}
