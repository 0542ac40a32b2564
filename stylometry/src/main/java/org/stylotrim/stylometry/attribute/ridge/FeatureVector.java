package org.stylotrim.stylometry.attribute.ridge;

/**
 * A sparse vector. The arrays are shared and must not be changed.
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
}
