package org.stylotrim.stylometry.attribute.profile;

import java.util.stream.IntStream;

/**
 * The counts of a run of text, kept sparse.
 *
 * @param length how many features it holds, those without a column too
 */
public record CountedPassage(int[] columns, float[] counts, int length) {
  public static CountedPassage of(double[] dense, int length) {
    int[] columns = IntStream.range(0, dense.length).filter(j -> dense[j] > 0).toArray();
    float[] counts = new float[columns.length];
    for (int i = 0; i < columns.length; i++) {
      counts[i] = (float) dense[columns[i]];
    }
    return new CountedPassage(columns, counts, length);
  }

  void addTo(double[] dense) {
    for (int i = 0; i < columns.length; i++) {
      dense[columns[i]] += counts[i];
    }
  }
}
