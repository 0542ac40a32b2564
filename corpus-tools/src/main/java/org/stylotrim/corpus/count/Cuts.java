package org.stylotrim.corpus.count;

import java.util.Arrays;

/** Where a run of features is cut into chunks, and how long those should be. */
public final class Cuts {
  static final int LARGEST = 5000;

  // Below this a chunk says little, so a few scraps must not drag a corpus of books down to it.
  private static final int SMALLEST_USEFUL = 1000;

  private static final int SMALLEST = 250;

  private Cuts() {}

  /**
   * The largest size at which nine sources in ten are not short, and most have two chunks: the
   * difference between a source's own chunks is what tells noise from style.
   */
  static int sizeFor(int[] lengths) {
    int[] sorted = Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
    if (sorted.length == 0) {
      return LARGEST;
    }
    int low = sorted[sorted.length / 10];
    int median = median(lengths);
    long wanted = Math.min(Math.max(2L * low, SMALLEST_USEFUL), median * 3L / 4);
    int size = (int) Math.min(LARGEST, Math.max(wanted, Math.min(SMALLEST, median * 3L / 2)));
    int step = size >= 1000 ? 100 : size >= 100 ? 10 : 1;
    return size - size % step;
  }

  /**
   * The median length, or the greater of the two in the middle. Scraps are left out, however many
   * there are: sources of a few words that are also far below the mean.
   */
  static int median(int[] lengths) {
    double mean = Arrays.stream(lengths).filter(length -> length > 0).average().orElse(0);
    double scrap = Math.min(SMALLEST, mean) / 10;
    int[] sorted = Arrays.stream(lengths).filter(length -> length > scrap).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  /** Whether all sources but the longest are too slight to say which of its words they share. */
  static boolean isOneText(int[] lengths) {
    int longest = Arrays.stream(lengths).max().orElse(0);
    long rest = Arrays.stream(lengths).asLongStream().sum() - longest;
    return rest <= Math.min(SMALLEST, longest / 10);
  }

  /** Whether a source of {@code length} features is too short to take part in a fit. */
  public static boolean isShort(int length, int chunkSize) {
    return 2L * length < chunkSize;
  }

  /** Boundaries of the fewest equal chunks of at most {@code size}, which lose no text. */
  public static int[] even(int length, int size) {
    int chunks = (int) ((length + (long) size - 1) / size);
    int[] bounds = new int[chunks + 1];
    for (int i = 1; i <= chunks; i++) {
      bounds[i] = (int) ((long) length * i / chunks);
    }
    return bounds;
  }

  /** Boundaries of chunks of exactly {@code size}; the remainder is dropped. */
  static int[] exact(int length, int size) {
    int[] bounds = new int[length / size + 1];
    Arrays.setAll(bounds, i -> i * size);
    return bounds;
  }
}
