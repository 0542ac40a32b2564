package org.stylotrim.corpus.table;

import java.util.Arrays;
import java.util.List;

/** A row of a table without its zeros: entries in ascending order of column. Immutable. */
public final class SparseRow {
  private final int[] columns;
  private final double[] values;

  private SparseRow(int[] columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  public static SparseRow of(double[] dense) {
    int size = 0;
    for (double value : dense) {
      size += value != 0 ? 1 : 0;
    }
    int[] columns = new int[size];
    double[] values = new double[size];
    for (int column = 0, entry = 0; entry < size; column++) {
      // A zero is written too, and then written over: a branch here would often be mispredicted.
      columns[entry] = column;
      values[entry] = dense[column];
      entry += dense[column] != 0 ? 1 : 0;
    }
    return new SparseRow(columns, values);
  }

  /** The sum of rows of a table with {@code width} columns. */
  public static SparseRow sum(List<SparseRow> rows, int width) {
    if (rows.size() == 1) {
      return rows.get(0);
    }
    double[] sums = new double[width];
    rows.forEach(row -> row.addTo(sums));
    return of(sums);
  }

  /** The sum of the values. */
  public double sum() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The number of entries. */
  public int size() {
    return columns.length;
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  /** The value in a column, which may be 0. */
  public double get(int column) {
    int entry = Arrays.binarySearch(columns, column);
    return entry < 0 ? 0 : values[entry];
  }

  public void addTo(double[] sums) {
    for (int entry = 0; entry < columns.length; entry++) {
      sums[columns[entry]] += values[entry];
    }
  }

  public double[] dense(int width) {
    double[] dense = new double[width];
    addTo(dense);
    return dense;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseRow row
        && Arrays.equals(columns, row.columns)
        && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values) + " in " + Arrays.toString(columns);
  }
}
