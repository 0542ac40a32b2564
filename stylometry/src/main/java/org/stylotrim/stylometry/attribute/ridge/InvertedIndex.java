package org.stylotrim.stylometry.attribute.ridge;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows stored by column, for the dot products of other vectors with all of them at once. */
final class InvertedIndex {
  // A column that one row in so many has is stored in full, where the CPU adds many at a time.
  private static final int DENSE_FROM_ONE_IN = 5;
  // Queries go through the columns together, so many floats at a time, which stay in the cache.
  private static final int TILE_FLOATS = 1 << 16;

  private final int rows;
  private final float[] @Nullable [] dense;
  private final int[] starts;
  private final char[] holders;
  private final float[] values;

  InvertedIndex(List<FeatureVector> vectors, int width) {
    rows = vectors.size();
    if (rows > Character.MAX_VALUE) {
      throw new IllegalArgumentException("Too many rows: " + rows);
    }
    int[] frequency = FeatureVector.holders(vectors, width);
    dense = new float[width][];
    starts = new int[width + 1];
    allot(frequency);
    holders = new char[starts[width]];
    values = new float[starts[width]];
    int[] next = starts.clone();
    for (int row = 0; row < rows; row++) {
      enter(vectors.get(row), row, next);
    }
  }

  private void allot(int[] frequency) {
    for (int j = 0; j < frequency.length; j++) {
      boolean full = frequency[j] * DENSE_FROM_ONE_IN >= rows;
      if (full) {
        dense[j] = new float[rows];
      }
      starts[j + 1] = starts[j] + (full ? 0 : frequency[j]);
    }
  }

  private void enter(FeatureVector vector, int row, int[] next) {
    for (int i = 0; i < vector.columns().length; i++) {
      int j = vector.columns()[i];
      float[] column = dense[j];
      if (column != null) {
        column[row] = vector.values()[i];
      } else {
        holders[next[j]] = (char) row;
        values[next[j]++] = vector.values()[i];
      }
    }
  }

  /** For each query, its dot product with each row. No query's result depends on the others. */
  float[][] products(List<FeatureVector> queries) {
    float[][] products = new float[queries.size()][rows];
    int[] done = new int[queries.size()];
    int tile = Math.max(1, TILE_FLOATS / rows);
    for (int from = 0; from < dense.length; from += tile) {
      for (int q = 0; q < done.length; q++) {
        done[q] = accumulate(queries.get(q), done[q], from + tile, products[q]);
      }
    }
    return products;
  }

  private int accumulate(FeatureVector query, int first, int endColumn, float[] products) {
    int[] columns = query.columns();
    int i = first;
    for (; i < columns.length && columns[i] < endColumn; i++) {
      float value = query.values()[i];
      float[] column = dense[columns[i]];
      if (column != null
          && i + 2 < columns.length
          && dense[columns[i + 1]] != null
          && dense[columns[i + 2]] != null) {
        addThree(products, query, i);
        i += 2;
      } else if (column != null) {
        addMultiple(products, value, column);
      } else {
        for (int k = starts[columns[i]], end = starts[columns[i] + 1]; k < end; k++) {
          products[holders[k]] += value * values[k];
        }
      }
    }
    return i;
  }

  /** With few rows, most of a pass is its start and its end. The order of the sum is the same. */
  private void addThree(float[] sums, FeatureVector query, int first) {
    float[] x = Objects.requireNonNull(dense[query.columns()[first]]);
    float[] y = Objects.requireNonNull(dense[query.columns()[first + 1]]);
    float[] z = Objects.requireNonNull(dense[query.columns()[first + 2]]);
    float a = query.values()[first];
    float b = query.values()[first + 1];
    float c = query.values()[first + 2];
    for (int row = 0; row < sums.length; row++) {
      sums[row] = sums[row] + a * x[row] + b * y[row] + c * z[row];
    }
  }

  private static void addMultiple(float[] sums, float factor, float[] column) {
    for (int row = 0; row < sums.length; row++) {
      sums[row] += factor * column[row];
    }
  }

  /** The sum of the rows, each times its coefficient. */
  float[] combination(double[] coefficients) {
    float[] sum = new float[dense.length];
    for (int j = 0; j < sum.length; j++) {
      double total = 0;
      float[] column = dense[j];
      for (int row = 0; column != null && row < rows; row++) {
        total += coefficients[row] * column[row];
      }
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        total += coefficients[holders[k]] * values[k];
      }
      sum[j] = (float) total;
    }
    return sum;
  }
}
