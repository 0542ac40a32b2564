package org.stylotrim.stylometry.attribute.ngram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.VectorSum;

/**
 * A family of n-grams of running text. They are hashed with a sign into a fixed number of columns
 * (Weinberger and others 2009), a count c becomes 1 + ln c, and the vector gets unit length. No
 * vocabulary or weight is learnt, so a held-out text is treated exactly as a disputed one is.
 *
 * <p>Saved models hold weights by column: a change to the hashing is a change of their format.
 */
public enum NgramFamily {
  /** Runs of 2 to 5 characters as written, and single and paired tokens in lower case. */
  WORDING(18, 2),

  /**
   * Runs of 5 characters, with each letter reduced to its case or script (after Stamatatos 2017,
   * "Authorship attribution using text distortion"): word lengths and punctuation, with no subject.
   */
  SHAPES(14, 5);

  private static final int LONGEST = 5;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final long TOKEN_SEED = 0x51ED270B0A3C9F17L;
  private static final char FIRST_CJK = '\u2e80';
  private static final int TABULATED = 256;

  @SuppressWarnings("ImmutableEnumChecker") // Scratch space, which is empty between calls.
  private final ThreadLocal<Tally> counters;

  private final int bits;
  private final int shortest;

  /** Hears each n-gram and the characters that it covers. */
  interface Visitor {
    void accept(long hash, int from, int to);
  }

  private static final class Tables {
    static final float[] DAMPED = new float[TABULATED];
    static final boolean[] JOINS = new boolean[TABULATED];
    static final char[] SHAPE = new char[TABULATED];

    static {
      for (char c = 0; c < TABULATED; c++) {
        DAMPED[c] = c == 0 ? 0 : (float) (1 + StrictMath.log(c));
        JOINS[c] = joins(c);
        SHAPE[c] = shape(c);
      }
    }
  }

  /** Counts in bytes, so that all columns fit in the processor's cache. */
  private static final class Tally {
    private final NgramFamily family;
    private final byte[] counts;
    private final long[] used;
    private final Map<Integer, Integer> carried = new HashMap<>();

    Tally(NgramFamily family) {
      this.family = family;
      counts = new byte[family.width()];
      used = new long[counts.length / Long.SIZE];
    }

    void addAll(long[] hashes, int count) {
      for (int i = 0; i < count; i++) {
        add(hashes[i]);
      }
    }

    void add(long hash) {
      int column = family.column(hash);
      used[column >>> 6] |= 1L << column;
      store(column, counts[column] + family.sign(hash));
    }

    private void store(int column, int count) {
      counts[column] = (byte) count;
      if (count != (byte) count) {
        carry(column, count);
      }
    }

    private void carry(int column, int count) {
      carried.merge(column, count, Integer::sum);
      counts[column] = 0;
    }

    /** Returns the damped counts, and begins again from zero. */
    FeatureVector drain() {
      int[] columns = VectorSum.drain(used);
      float[] values = new float[columns.length];
      for (int i = 0; i < columns.length; i++) {
        values[i] = counts[columns[i]];
        counts[columns[i]] = 0;
      }
      carried.forEach((column, count) -> values[Arrays.binarySearch(columns, column)] += count);
      carried.clear();
      for (int i = 0; i < values.length; i++) {
        values[i] = damped((int) values[i]);
      }
      return new FeatureVector(columns, values);
    }

    private static float damped(int count) {
      int size = Math.abs(count);
      return Integer.signum(count) * (size < TABULATED ? Tables.DAMPED[size] : dampedMany(size));
    }

    private static float dampedMany(int count) {
      return (float) (1 + StrictMath.log(count));
    }
  }

  NgramFamily(int bits, int shortest) {
    this.bits = bits;
    this.shortest = shortest;
    counters = ThreadLocal.withInitial(() -> new Tally(this));
  }

  /** The n-grams that {@link #vector} counts. */
  void visit(String text, Visitor visitor) {
    char[] characters = characters(text);
    for (int from = 0; from < characters.length; from++) {
      long hash = 0;
      int end = Math.min(characters.length, from + LONGEST);
      for (int to = from + 1; to <= end; to++) {
        hash = mix(hash, characters[to - 1]);
        if (to - from >= shortest) {
          visitor.accept(hash, from, to);
        }
      }
    }
    if (this == WORDING) {
      tokens(text, visitor);
    }
  }

  public int width() {
    return 1 << bits;
  }

  int column(long hash) {
    return (int) (hash >>> (Long.SIZE - bits));
  }

  int sign(long hash) {
    return (int) (hash >>> (Long.SIZE - bits - 2) & 2) - 1;
  }

  /** The unit vector of a text whose only white space is single spaces. */
  public FeatureVector vector(String text) {
    Tally tally = counters.get();
    char[] characters = characters(text);
    // Length by length, so that no step waits for the one before.
    long[] hashes = new long[characters.length];
    for (int n = 1; n <= LONGEST; n++) {
      extend(hashes, characters, n);
      tally.addAll(hashes, n < shortest ? 0 : characters.length - n + 1);
    }
    if (this == WORDING) {
      tokens(text, (hash, from, to) -> tally.add(hash));
    }
    return tally.drain().normalise();
  }

  private static void extend(long[] hashes, char[] characters, int n) {
    for (int i = 0; i <= characters.length - n; i++) {
      hashes[i] = mix(hashes[i], characters[i + n - 1]);
    }
  }

  private static long mix(long hash, long next) {
    return ((hash ^ hash >>> 29) + next + 1) * MIXER;
  }

  private char[] characters(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; this == SHAPES && i < characters.length; i++) {
      char c = characters[i];
      characters[i] = c < TABULATED ? Tables.SHAPE[c] : shape(c);
    }
    return characters;
  }

  /** A token is a word, a number, a mark, or one character of a script that has no spaces. */
  private static void tokens(String text, Visitor visitor) {
    long previous = 0;
    int previousFrom = -1;
    int to = 0;
    while (to < text.length()) {
      int from = to;
      long hash = TOKEN_SEED;
      boolean joins = joinsAt(text, from);
      do {
        hash = mix(hash, Character.toLowerCase(text.charAt(to++)));
      } while (joins && to < text.length() && joinsAt(text, to));
      if (text.charAt(from) != ' ') {
        visitor.accept(hash, from, to);
        if (previousFrom >= 0) {
          visitor.accept(mix(previous, hash), previousFrom, to);
        }
        previous = hash;
        previousFrom = from;
      }
    }
  }

  /** Whether the characters before and after a position belong to one word. */
  static boolean isInsideWord(String text, int position) {
    return position > 0
        && position < text.length()
        && joinsAt(text, position - 1)
        && joinsAt(text, position);
  }

  private static boolean joinsAt(String text, int position) {
    char c = text.charAt(position);
    return c < TABULATED ? Tables.JOINS[c] : joins(c);
  }

  private static boolean joins(char c) {
    return (Character.isLetterOrDigit(c) || isMark(c)) && !isUnspaced(c);
  }

  private static boolean isUnspaced(char c) {
    return c >= FIRST_CJK && (Character.isIdeographic(c) || (c >= '\u3040' && c <= '\u30ff'));
  }

  private static boolean isMark(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.SURROGATE;
  }

  private static char shape(char c) {
    if (Character.isDigit(c)) {
      return '0';
    }
    if (!Character.isLetter(c) && !isMark(c)) {
      return c;
    }
    if (isUnspaced(c)) {
      return Character.isIdeographic(c) ? 'i' : c < '\u30a0' ? 'h' : 'k';
    }
    return Character.isUpperCase(c) ? 'A' : 'a';
  }
}
