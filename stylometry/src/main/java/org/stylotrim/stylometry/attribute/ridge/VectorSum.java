package org.stylotrim.stylometry.attribute.ridge;

import java.util.Arrays;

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
    int[] places = new int[size + 2];
    int filled = 0;
    for (int w = 0; w < bits.length; w++) {
      long word = bits[w];
      int end = filled + Long.bitCount(word);
      // Two at a time, wanted or not, so that most words take one turn. The surplus is written
      // over.
      do {
        places[filled] = w * Long.SIZE + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        places[filled + 1] = w * Long.SIZE + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        filled += 2;
      } while (word != 0);
      filled = end;
      bits[w] = 0;
    }
    return Arrays.copyOf(places, size);
  }
}
