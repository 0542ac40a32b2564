package org.stylotrim.stylometry.data;

/**
 * Tells from a {@link String#hashCode} that a word is not in a set, so that it need not be built.
 */
final class WordFilter {
  private static final int BITS = 20;

  private final long[] hashes = new long[(1 << BITS) / Long.SIZE];

  /** The hash of one string followed by another of so many characters. */
  static int join(int left, int right, int rightLength) {
    int shifted = left;
    for (int i = 0; i < rightLength; i++) {
      shifted *= 31;
    }
    return shifted + right;
  }

  void add(int hash) {
    hashes[place(hash) >>> 6] |= 1L << place(hash);
  }

  boolean mayHold(int hash) {
    return (hashes[place(hash) >>> 6] >>> place(hash) & 1) != 0;
  }

  private static int place(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
  }
}
