package org.stylotrim.bregman;

/** Only the non-zero values of each row, with their columns. */
final class SparseRows extends Rows {
  private final int[][] columns;
  private final double[][] values;

  SparseRows(double[][] source) {
    super(source);
    columns = new int[size][];
    values = new double[size][];
    for (int i = 0; i < size; i++) {
      int filled = 0;
      for (double value : source[i]) {
        filled += value != 0 ? 1 : 0;
      }
      columns[i] = new int[filled];
      values[i] = new double[filled];
      for (int j = 0, at = 0; at < filled; j++) {
        if (source[i][j] != 0) {
          columns[i][at] = j;
          values[i][at++] = source[i][j];
        }
      }
    }
  }

  @Override
  double[] row(int i) {
    double[] row = new double[dimension];
    addTo(row, i, 1);
    return row;
  }

  @Override
  void addTo(double[] sum, int i, double factor) {
    int[] column = columns[i];
    double[] value = values[i];
    for (int at = 0; at < column.length; at++) {
      sum[column[at]] += value[at] * factor;
    }
  }

  @Override
  void score(int block, Tangent[] centres, double[][] out) {
    int start = start(block);
    int length = length(block);
    int last = centres.length - 1;
    // Four independent sums hide the latency of addition; spare ones repeat the last centre.
    for (int c0 = 0; c0 <= last; c0 += 4) {
      int c1 = Math.min(c0 + 1, last);
      int c2 = Math.min(c0 + 2, last);
      int c3 = Math.min(c0 + 3, last);
      double[] g0 = centres[c0].slope();
      double[] g1 = centres[c1].slope();
      double[] g2 = centres[c2].slope();
      double[] g3 = centres[c3].slope();
      for (int i = 0; i < length; i++) {
        int[] column = columns[start + i];
        double[] value = values[start + i];
        double s0 = centres[c0].offset();
        double s1 = centres[c1].offset();
        double s2 = centres[c2].offset();
        double s3 = centres[c3].offset();
        for (int at = 0; at < column.length; at++) {
          int j = column[at];
          double x = value[at];
          s0 -= x * g0[j];
          s1 -= x * g1[j];
          s2 -= x * g2[j];
          s3 -= x * g3[j];
        }
        out[c0][i] = s0;
        out[c1][i] = s1;
        out[c2][i] = s2;
        out[c3][i] = s3;
      }
    }
  }
}
