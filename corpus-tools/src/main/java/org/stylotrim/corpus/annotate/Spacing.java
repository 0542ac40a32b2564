package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Where the tokens of a text lie in its source, at a byte a token: the ordinal of its gap, the
 * width of that, and its own length. A width or length that does not fit is listed apart.
 */
final class Spacing {
  private static final int GAP = 3;
  private static final int WIDTH_SHIFT = 2;
  private static final int UNUSUAL = 3;
  private static final int LENGTH_SHIFT = 4;
  private static final int LONGEST = 15;

  private byte[] codes;
  private int[] unusual = new int[16];
  private int count;
  private int unusualCount;
  private int end;

  /** An empty one, which is added to and then {@link #trimmed} before it is shared. */
  Spacing(int expected) {
    codes = new byte[expected];
  }

  void add(int gap, int from, int to) {
    int width = from - end + overlap(gap);
    int length = to - from;
    if (count == codes.length) {
      codes = Arrays.copyOf(codes, 2 * count + 1);
    }
    if ((width | (UNUSUAL - 1 - width) | length | (LONGEST - length)) < 0) {
      addUnusual(width, length);
      width = UNUSUAL;
    }
    codes[count++] = (byte) (gap | width << WIDTH_SHIFT | length << LENGTH_SHIFT);
    end = to;
  }

  private void addUnusual(int width, int length) {
    if (unusualCount == unusual.length) {
      unusual = Arrays.copyOf(unusual, 2 * unusualCount);
    }
    unusual[unusualCount++] = width;
    unusual[unusualCount++] = length;
  }

  /** 1 for the last kind of gap, that before a CJK bigram, whose usual width is -1. */
  private static int overlap(int gap) {
    return gap & gap >> 1;
  }

  Spacing trimmed() {
    codes = Arrays.copyOf(codes, count);
    unusual = Arrays.copyOf(unusual, unusualCount);
    return this;
  }

  int gap(int position) {
    return codes[position] & GAP;
  }

  /** The starts, and the ends. */
  int[][] offsets() {
    int[] starts = new int[codes.length];
    int[] ends = new int[codes.length];
    for (int i = 0, next = 0, at = 0; i < codes.length; i++) {
      int width = codes[i] >> WIDTH_SHIFT & UNUSUAL;
      int length = codes[i] >> LENGTH_SHIFT & LONGEST;
      if (width == UNUSUAL) {
        width = unusual[next++];
        length = unusual[next++];
      }
      at += width - overlap(codes[i] & GAP);
      starts[i] = at;
      at += length;
      ends[i] = at;
    }
    return new int[][] {starts, ends};
  }

  void pack(Packer out) {
    out.putBytes(codes, 0, codes.length);
    out.putArray(unusual);
  }

  static Spacing unpack(ByteBuffer in, int length) {
    Spacing spacing = new Spacing(length);
    in.get(spacing.codes);
    spacing.unusual = Packer.getArray(in);
    return spacing;
  }
}
