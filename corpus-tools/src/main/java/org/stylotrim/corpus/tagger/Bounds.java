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
    int at = history * ROW;
    // Written out, since the compiler makes three loops of each short one.
    sums[0] = before[0] + own[ROW] + after[2 * ROW] + histories[at];
    sums[1] = before[1] + own[ROW + 1] + after[2 * ROW + 1] + histories[at + 1];
    sums[2] = before[2] + own[ROW + 2] + after[2 * ROW + 2] + histories[at + 2];
    sums[3] = before[3] + own[ROW + 3] + after[2 * ROW + 3] + histories[at + 3];
    sums[4] = before[4] + own[ROW + 4] + after[2 * ROW + 4] + histories[at + 4];
    sums[5] = before[5] + own[ROW + 5] + after[2 * ROW + 5] + histories[at + 5];
    sums[6] = before[6] + own[ROW + 6] + after[2 * ROW + 6] + histories[at + 6];
    // Each sum is above its candidate's index, so that no comparison needs a branch.
    int first = (4 * CAP) << Byte.SIZE;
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
    long limit = (least + NEGLIGIBLE) * LOW_BITS;
    long near =
        below(0, limit)
            | below(1, limit)
            | below(2, limit)
            | below(3, limit)
            | below(4, limit)
            | below(5, limit)
            | below(6, limit);
    double others = Long.BYTES * ROW * WEIGHTS[CAP + NEGLIGIBLE] - WEIGHTS[CAP];
    for (; near != 0; near &= near - 1) {
      int bit = Long.numberOfTrailingZeros(near);
      others += WEIGHTS[CAP + ((int) (sums[bit & 7] >>> (bit & ~7)) & 0xff) - least];
    }
    return others;
  }

  /** Bit k of each byte says whether that byte of sum k is below the limit. */
  private long below(int k, long limit) {
    return (~(((sums[k] | HIGH_BITS) - limit) | sums[k]) & HIGH_BITS) >>> (7 - k);
  }
}
