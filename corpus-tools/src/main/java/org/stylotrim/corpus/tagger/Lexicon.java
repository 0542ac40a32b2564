package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The word types and runs met so far, shared by all threads. A run is the characters between two
 * spaces, such as {@code "Don't,}. Two longs spell it, and two more hold the tokens that it makes.
 */
final class Lexicon {
  /** A type takes under 1 KB, so the lexicon stays under a fifth of the heap and 250 MB. */
  private static final int CAPACITY =
      (int) Math.min(250_000, Runtime.getRuntime().maxMemory() / 5_000);

  /** The table of runs takes 32 bytes a slot: 8 MB, unless memory is short. */
  private static final int RUN_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(CAPACITY);

  /** Null if the words are only to be found. */
  final @Nullable Model model;

  final long[] runs = new long[4 << RUN_BITS];
  private final Map<String, WordType> types = new ConcurrentHashMap<>(1 << 16);
  private final AtomicInteger lastId = new AtomicInteger();
  private WordType[] byId = new WordType[1 << 12];

  Lexicon(@Nullable Model model) {
    this.model = model;
  }

  /** Whether it is time for a new one, in which the common words are back within a page. */
  boolean isFull() {
    return lastId.get() >= CAPACITY;
  }

  WordType typeOf(String word) {
    WordType type = types.get(word);
    return type != null ? type : add(new WordType(word, lastId.incrementAndGet(), model));
  }

  private synchronized WordType add(WordType type) {
    if (type.id >= byId.length) {
      byId = Arrays.copyOf(byId, 2 * type.id);
    }
    byId[type.id] = type;
    types.put(type.word, type);
    return type;
  }

  /**
   * Gives each of some runs its tokens, or zeros. With no branch in the loop, the processor waits
   * for many runs' memory at once.
   */
  synchronized void recall(long[] spellings, long[] tokens, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      int at = slotOf(spellings[i], spellings[i + 1]);
      long difference = (runs[at] ^ spellings[i]) | (runs[at + 1] ^ spellings[i + 1]);
      long same = ~(difference | -difference) >> 63;
      tokens[i] = runs[at + 2] & same;
      tokens[i + 1] = runs[at + 3] & same;
    }
  }

  synchronized WordType[] byId() {
    return byId;
  }

  /** Notes the run at an index of the arrays of {@link #recall}. It replaces any in its slot. */
  synchronized void remember(long[] spellings, long[] tokens, int run) {
    int at = slotOf(spellings[2 * run], spellings[2 * run + 1]);
    System.arraycopy(spellings, 2 * run, runs, at, 2);
    System.arraycopy(tokens, 2 * run, runs, at + 2, 2);
  }

  private static int slotOf(long high, long low) {
    return 4 * (int) (((31 * high + low) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - RUN_BITS));
  }
}
