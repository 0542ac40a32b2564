package org.stylotrim.stylometry.attribute.ridge;

import java.util.List;

/**
 * A sparse vector. Once it is made, the arrays are shared and must not be changed.
 *
 * @param columns in ascending order
 */
public record FeatureVector(int[] columns, float[] values) {
  /** A vector that has every coordinate. */
  public static FeatureVector dense(double[] coordinates) {
    int[] columns = new int[coordinates.length];
    float[] values = new float[coordinates.length];
    for (int j = 0; j < values.length; j++) {
      columns[j] = j;
      values[j] = (float) coordinates[j];
    }
    return new FeatureVector(columns, values);
  }

  /** How many of the vectors have each of {@code width} columns. */
  public static int[] holders(List<FeatureVector> vectors, int width) {
    int[] holders = new int[width];
    for (FeatureVector vector : vectors) {
      for (int column : vector.columns) {
        holders[column]++;
      }
    }
    return holders;
  }

  /** Scales it in place to length 1, unless it is zero, and returns it. */
  public FeatureVector normalise() {
    double squares = 0;
    for (float value : values) {
      squares += value * value;
    }
    float scale = squares > 0 ? (float) (1 / Math.sqrt(squares)) : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale;
    }
    return this;
  }
}
