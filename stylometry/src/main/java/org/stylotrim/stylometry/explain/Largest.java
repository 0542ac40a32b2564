package org.stylotrim.stylometry.explain;

import java.util.Arrays;

/** Picks a few of many scores without sorting them. */
final class Largest {
  private Largest() {}

  /** The indices of at most so many positive scores, the largest first. */
  static int[] of(double[] scores, int most) {
    int[] best = new int[most + 1];
    int found = 0;
    for (int j = 0; j < scores.length; j++) {
      if (scores[j] > (found < most ? 0 : scores[best[most - 1]])) {
        int at = found;
        for (; at > 0 && scores[best[at - 1]] < scores[j]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = j;
        found = Math.min(most, found + 1);
      }
    }
    return Arrays.copyOf(best, found);
  }
}
