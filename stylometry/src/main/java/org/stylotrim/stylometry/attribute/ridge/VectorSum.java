package org.stylotrim.stylometry.attribute.ridge;

/** Adds up sparse vectors, in a time that follows their entries and not their width. */
public final class VectorSum {
  private final float[] sums;
  private final long[] used;

  public VectorSum(int width) {
    sums = new float[width];
    used = new long[(width + Long.SIZE - 1) / Long.SIZE];
  }

  public void add(int column, float value) {
    sums[column] += value;
    used[column >>> 6] |= 1L << column;
  }

  public void add(FeatureVector vector, float factor) {
    int[] columns = vector.columns();
    float[] values = vector.values();
    for (int i = 0; i < columns.length; i++) {
      add(columns[i], factor * values[i]);
    }
  }

  /** Returns the sum, and begins again from zero. */
  public FeatureVector drain() {
    int size = 0;
    for (long word : used) {
      size += Long.bitCount(word);
    }
    int[] columns = new int[size];
    float[] values = new float[size];
    int filled = 0;
    for (int w = 0; w < used.length; w++) {
      for (long word = used[w]; word != 0; word &= word - 1) {
        int column = w * Long.SIZE + Long.numberOfTrailingZeros(word);
        columns[filled] = column;
        values[filled++] = sums[column];
        sums[column] = 0;
      }
      used[w] = 0;
    }
    return new FeatureVector(columns, values);
  }
}
