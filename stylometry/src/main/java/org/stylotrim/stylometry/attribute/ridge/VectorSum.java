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
    int[] columns = drain(used);
    float[] values = new float[columns.length];
    for (int i = 0; i < columns.length; i++) {
      values[i] = sums[columns[i]];
      sums[columns[i]] = 0;
    }
    return new FeatureVector(columns, values);
  }

  /** Clears some bits, and returns the places of those that were set. */
  public static int[] drain(long[] bits) {
    int size = 0;
    for (long word : bits) {
      size += Long.bitCount(word);
    }
    int[] places = new int[size];
    int filled = 0;
    for (int w = 0; w < bits.length; w++) {
      for (long word = bits[w]; word != 0; word &= word - 1) {
        places[filled++] = w * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
      bits[w] = 0;
    }
    return places;
  }
}
