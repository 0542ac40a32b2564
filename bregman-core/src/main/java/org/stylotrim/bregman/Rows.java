package org.stylotrim.bregman;

import java.util.function.IntFunction;

/**
 * The numbers of a table, laid out for the kernel in blocks of consecutive rows. Both layouts add
 * up a product in column order, so they agree to the last bit.
 */
abstract sealed class Rows permits DenseRows, SparseRows {
  /** Long enough to fill vector loops, short enough for a few columns to stay in the L1 cache. */
  private static final int LONGEST_BLOCK = 1024;

  /** The share of non-zero values below which skipping zeros beats vector arithmetic. */
  private static final double SPARSE_BELOW = 0.2;

  /** Up to this share, skipping zeros takes under a third of the memory. */
  private static final double SPARSE_BELOW_IF_CRAMPED = 0.5;

  /** By row, by column, and by column in single precision. */
  private static final int DENSE_BYTES_OF_CELL = 20;

  final int size;
  final int dimension;
  final int blocks;

  Rows(int size, int dimension) {
    this.size = size;
    this.dimension = dimension;
    blocks = size < LONGEST_BLOCK / 2 ? 1 : 2 * ((size - 1) / (2 * LONGEST_BLOCK) + 1);
  }

  /** Copies rows that have {@code filled} values other than zero in all. */
  static Rows of(int size, int dimension, long filled, IntFunction<double[]> rows) {
    return isBetterSparse((long) size * dimension, filled, Runtime.getRuntime().maxMemory())
        ? new SparseRows(size, dimension, rows)
        : new DenseRows(size, dimension, rows);
  }

  static boolean isBetterSparse(long cells, long filled, long heap) {
    boolean cramped = DENSE_BYTES_OF_CELL * cells > heap / 8;
    return filled < (cramped ? SPARSE_BELOW_IF_CRAMPED : SPARSE_BELOW) * cells;
  }

  /** How many values are not zero. */
  static int filled(double[] row) {
    int filled = 0;
    for (double value : row) {
      filled += value != 0 ? 1 : 0;
    }
    return filled;
  }

  final int start(int block) {
    return (int) ((long) block * size / blocks);
  }

  final int length(int block) {
    return start(block + 1) - start(block);
  }

  /** Some of the rows, in the same layout. */
  abstract Rows select(int[] which);

  /** A copy of row i. */
  abstract double[] row(int i);

  /** Row i, not to be written: it may be the table's own. */
  double[] view(int i) {
    return row(i);
  }

  /**
   * Reads a little of each listed row, so that the memory fetches them together and not one after
   * another. The caller keeps the meaningless result, or the compiler would drop the reads.
   */
  double prefetch(int[] rows, int from, int to) {
    return 0;
  }

  /** sum += factor * row i. */
  abstract void addTo(double[] sum, int i, double factor);

  /** The kernel for these centres, which any thread may use. */
  abstract Scorer scorer(Tangent[] centres);

  interface Scorer {
    /** out[c][i] = d(x, centre c) - phi(x), where x is row i of the block. */
    void score(int block, double[][] out);
  }
}
