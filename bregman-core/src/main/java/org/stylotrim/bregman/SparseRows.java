package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Only the non-zero values of each row, with their columns. Consecutive rows share their arrays, so
 * that the processor reads ahead from one into the next.
 */
final class SparseRows extends Rows {
  private static final int PANEL = 10;

  /** The values in a pair of shared arrays, unless one row has more. */
  private static final int PAGE = 1 << 15;

  private final Row[] rows;
  private final long stored;

  /** The entries of the arrays from one place up to another. */
  private record Row(int[] columns, double[] values, int from, int to) {}

  SparseRows(int size, int dimension, IntFunction<double[]> source) {
    this(dimension, packed(size, source));
  }

  private SparseRows(int dimension, Row[] rows) {
    super(rows.length, dimension);
    this.rows = rows;
    stored = Arrays.stream(rows).mapToLong(row -> row.to - row.from).sum();
  }

  private static Row[] packed(int size, IntFunction<double[]> source) {
    Row[] rows = new Row[size];
    int[] columns = {};
    double[] values = {};
    for (int i = 0, at = 0; i < size; i++) {
      double[] row = source.apply(i);
      int filled = filled(row);
      if (at + filled > columns.length) {
        // Room for a whole number of rows like this one.
        columns = new int[filled * Math.min(size - i, PAGE / filled + 1)];
        values = new double[columns.length];
        at = 0;
      }
      rows[i] = new Row(columns, values, at, at + filled);
      copy(row, rows[i]);
      at += filled;
    }
    return rows;
  }

  private static void copy(double[] dense, Row row) {
    // A zero is written too, and then written over: no branch could be predicted.
    for (int j = 0, at = row.from; at < row.to; j++) {
      row.columns[at] = j;
      row.values[at] = dense[j];
      at += dense[j] != 0 ? 1 : 0;
    }
  }

  @Override
  Rows select(int[] which) {
    return new SparseRows(
        dimension, Arrays.stream(which).mapToObj(i -> rows[i]).toArray(Row[]::new));
  }

  @Override
  double[] row(int i) {
    double[] row = new double[dimension];
    addTo(row, i, 1);
    return row;
  }

  @Override
  void addTo(double[] sum, int i, double factor) {
    int[] column = rows[i].columns;
    double[] value = rows[i].values;
    for (int at = rows[i].from, to = rows[i].to; at < to; at++) {
      sum[column[at]] += value[at] * factor;
    }
  }

  @Override
  Scorer scorer(Tangent[] centres) {
    // Interleaving costs a pass over the slopes, which a few rows or centres do not repay.
    double[][] panels = new double[stored < 4L * dimension ? 0 : (centres.length + 5) / PANEL][];
    Arrays.setAll(panels, p -> interleave(centres, p * PANEL));
    return (block, out) -> {
      for (int p = 0; p < panels.length; p++) {
        scorePanel(block, panels[p], p * PANEL, out, Math.min(PANEL, centres.length - p * PANEL));
      }
      scoreRest(block, centres, panels.length * PANEL, out);
    };
  }

  /** The offsets, then each column's slopes, of a panel of centres side by side. */
  private double[] interleave(Tangent[] centres, int first) {
    double[] panel = new double[PANEL * (dimension + 1)];
    for (int c = 0; c < Math.min(PANEL, centres.length - first); c++) {
      double[] slope = centres[first + c].slope();
      panel[c] = centres[first + c].offset();
      for (int j = 0; j < dimension; j++) {
        panel[PANEL * (j + 1) + c] = slope[j];
      }
    }
    return panel;
  }

  /** A value meets ten slopes in one or two cache lines, and the ten sums stay in registers. */
  private void scorePanel(int block, double[] panel, int first, double[][] out, int count) {
    double[] sums = new double[PANEL];
    for (int i = 0, start = start(block), length = length(block); i < length; i++) {
      scoreRow(rows[start + i], panel, sums);
      for (int c = 0; c < count; c++) {
        out[first + c][i] = sums[c];
      }
    }
  }

  private static void scoreRow(Row row, double[] panel, double[] sums) {
    int[] column = row.columns;
    double[] value = row.values;
    double s0 = panel[0];
    double s1 = panel[1];
    double s2 = panel[2];
    double s3 = panel[3];
    double s4 = panel[4];
    double s5 = panel[5];
    double s6 = panel[6];
    double s7 = panel[7];
    double s8 = panel[8];
    double s9 = panel[9];
    for (int at = row.from, to = row.to; at < to; at++) {
      int j = PANEL * (column[at] + 1);
      double x = value[at];
      s9 -= x * panel[j + 9];
      s0 -= x * panel[j];
      s1 -= x * panel[j + 1];
      s2 -= x * panel[j + 2];
      s3 -= x * panel[j + 3];
      s4 -= x * panel[j + 4];
      s5 -= x * panel[j + 5];
      s6 -= x * panel[j + 6];
      s7 -= x * panel[j + 7];
      s8 -= x * panel[j + 8];
    }
    sums[0] = s0;
    sums[1] = s1;
    sums[2] = s2;
    sums[3] = s3;
    sums[4] = s4;
    sums[5] = s5;
    sums[6] = s6;
    sums[7] = s7;
    sums[8] = s8;
    sums[9] = s9;
  }

  private void scoreRest(int block, Tangent[] centres, int first, double[][] out) {
    int start = start(block);
    int length = length(block);
    int last = centres.length - 1;
    // Four independent sums hide the latency of addition; spare ones repeat the last centre.
    for (int c0 = first; c0 <= last; c0 += 4) {
      int c1 = Math.min(c0 + 1, last);
      int c2 = Math.min(c0 + 2, last);
      int c3 = Math.min(c0 + 3, last);
      double[] g0 = centres[c0].slope();
      double[] g1 = centres[c1].slope();
      double[] g2 = centres[c2].slope();
      double[] g3 = centres[c3].slope();
      for (int i = 0; i < length; i++) {
        Row row = rows[start + i];
        int[] column = row.columns;
        double[] value = row.values;
        double s0 = centres[c0].offset();
        double s1 = centres[c1].offset();
        double s2 = centres[c2].offset();
        double s3 = centres[c3].offset();
        for (int at = row.from, to = row.to; at < to; at++) {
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
