package org.stylotrim.corpus.tagger;

/**
 * Bounds the probabilities of the tags at a position, eight tags to an addition. A row gives each
 * tag a byte: how many steps its factor falls short of the row's greatest on a scale of logarithms,
 * rounded down. The sum of a position's four rows is thus short of the truth, and by less than four
 * steps unless a byte was capped. Not thread-safe.
 */
final class Bounds {
  /** The longs of a row. */
  static final int ROW = 7;

  private static final double STEP = 0.25;

  /** Four of these fit in a byte. */
  private static final int CAP = 63;

  /** Tags that are this many steps behind the best are not looked at one by one. */
  private static final int NEGLIGIBLE = 44;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = LOW_BITS << 7;

  /** By how many steps a tag is behind the best, plus the cap, the most that it can weigh. */
  private static final double[] WEIGHTS = new double[5 * CAP + 1];

  static {
    for (int i = 0; i < WEIGHTS.length; i++) {
      WEIGHTS[i] = Math.exp((CAP + 4 - i) * STEP);
    }
  }

  private final long[] histories;
  private final long[] sums = new long[ROW + 1];

  /** The index of the candidate that seems likeliest. */
  int best;

  /** No other candidate weighs more than this, where the best weighs 1. */
  double runnerUp;

  Bounds(long[] histories) {
    this.histories = histories;
  }

  /** Writes the row of {@code count} factors. */
  static void write(double[] factors, int from, int count, long[] rows, int row) {
    double greatest = 0;
    for (int tag = 0; tag < count; tag++) {
      greatest = factors[from + tag] > greatest ? factors[from + tag] : greatest;
    }
    long ofOne = steps(greatest);
    for (int tag = 0; tag < Long.BYTES * ROW; tag++) {
      long steps =
          tag >= count
              ? CAP
              : factors[from + tag] == 1 ? ofOne : steps(greatest / factors[from + tag]);
      rows[row * ROW + tag / Long.BYTES] |= steps << (tag * Byte.SIZE);
    }
  }

  private static int steps(double ratio) {
    return Math.min(CAP, (int) (Math.log(ratio) / STEP));
  }

  /** The most that all tags but the {@link #best} weigh together, at a word that is not rare. */
  double others(WordType previous, WordType word, WordType next, int history) {
    long[] before = previous.rows;
    long[] own = word.rows;
    long[] after = next.rows;
    for (int k = 0; k < ROW; k++) {
      sums[k] = before[k] + own[ROW + k] + after[2 * ROW + k] + histories[history * ROW + k];
    }
    // Each sum is above its candidate's index, so that no comparison needs a branch.
    int first = 4 * CAP << Byte.SIZE;
    int second = first;
    int[] candidates = word.candidates;
    for (int c = 0; c < candidates.length; c++) {
      int key = ((int) (sums[candidates[c] >> 3] >>> (candidates[c] << 3)) & 0xff) << Byte.SIZE | c;
      second = Math.min(second, Math.max(first, key));
      first = Math.min(first, key);
    }
    int least = first >> Byte.SIZE;
    if (least >= CAP) {
      return Double.POSITIVE_INFINITY;
    }
    best = first & 0xff;
    runnerUp = WEIGHTS[CAP + (second >> Byte.SIZE) - least];
    // Bit k of each byte says whether that byte of sum k is below the limit.
    long limit = (least + NEGLIGIBLE) * LOW_BITS;
    long near = 0;
    for (int k = 0; k < ROW; k++) {
      near |= (~(((sums[k] | HIGH_BITS) - limit) | sums[k]) & HIGH_BITS) >>> (7 - k);
    }
    double others = Long.BYTES * ROW * WEIGHTS[CAP + NEGLIGIBLE] - WEIGHTS[CAP];
    for (; near != 0; near &= near - 1) {
      int bit = Long.numberOfTrailingZeros(near);
      others += WEIGHTS[CAP + ((int) (sums[bit & 7] >>> (bit & ~7)) & 0xff) - least];
    }
    return others;
  }
}
