package org.stylotrim.bregman;

/**
 * The few groups that one group would merge with most cheaply, cheapest first. No group that was
 * offered and is not listed costs less than {@link #bound}.
 */
final class Partners {
  static final int MOST = 48;

  private final int[] numbers = new int[MOST];
  private final double[] rises = new double[MOST];
  private int size;
  private double bound = Double.POSITIVE_INFINITY;

  /** The earlier offer wins a tie. */
  void offer(int number, double rise) {
    if (!(rise < bound)) {
      return;
    }
    if (size == MOST) {
      if (rise >= rises[MOST - 1]) {
        bound = rise;
        return;
      }
      bound = rises[--size];
    }
    int at = size++;
    for (; at > 0 && rises[at - 1] > rise; at--) {
      numbers[at] = numbers[at - 1];
      rises[at] = rises[at - 1];
    }
    numbers[at] = number;
    rises[at] = rise;
  }

  int size() {
    return size;
  }

  int number(int rank) {
    return numbers[rank];
  }

  /** The rise at a rank; one past the last, the bound. */
  double rise(int rank) {
    return rank < size ? rises[rank] : bound;
  }
}
