package org.stylotrim.bregman;

/**
 * The numbers of a table, laid out for the kernel in blocks of consecutive rows. Both layouts add
 * up a product in column order, so they agree to the last bit.
 */
abstract sealed class Rows permits DenseRows, SparseRows {
  /** Long enough to fill vector loops, short enough for a few columns to stay in the L1 cache. */
  private static final int LONGEST_BLOCK = 1024;

  /** The share of non-zero values below which skipping zeros beats vector arithmetic. */
  private static final double SPARSE_BELOW = 0.2;

  final int size;
  final int dimension;
  final int blocks;

  Rows(double[][] rows) {
    size = rows.length;
    dimension = rows[0].length;
    blocks = size < LONGEST_BLOCK / 2 ? 1 : 2 * ((size - 1) / (2 * LONGEST_BLOCK) + 1);
  }

  static Rows of(double[][] rows) {
    long filled = 0;
    for (double[] row : rows) {
      for (double value : row) {
        filled += value != 0 ? 1 : 0;
      }
    }
    boolean sparse = filled < SPARSE_BELOW * rows.length * rows[0].length;
    return sparse ? new SparseRows(rows) : new DenseRows(rows);
  }

  final int start(int block) {
    return (int) ((long) block * size / blocks);
  }

  final int length(int block) {
    return start(block + 1) - start(block);
  }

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
