package org.stylotrim.bregman;

import static org.stylotrim.bregman.Clustering.TRIMMED;

/**
 * Gives each empty cluster the middling member of the costliest cluster. The usual choice, the
 * farthest point, would hand a centre to an outlier.
 */
final class EmptyClusters {
  private EmptyClusters() {}

  static void refill(int[] partition, int[] sizes, double[] loss) {
    for (int empty = 0; empty < sizes.length; empty++) {
      if (sizes[empty] > 0) {
        continue;
      }
      double[] costs = new double[sizes.length];
      for (int i = 0; i < partition.length; i++) {
        if (partition[i] != TRIMMED) {
          costs[partition[i]] += loss[i];
        }
      }
      int donor = -1;
      for (int c = 0; c < sizes.length; c++) {
        if (sizes[c] > 1 && (donor < 0 || costs[c] > costs[donor])) {
          donor = c;
        }
      }
      partition[middlingMember(partition, loss, donor, costs[donor] > 0)] = empty;
      sizes[donor]--;
      sizes[empty]++;
    }
  }

  private static int middlingMember(
      int[] partition, double[] loss, int cluster, boolean offCentre) {
    double[] losses = new double[partition.length];
    int count = 0;
    for (int i = 0; i < losses.length; i++) {
      boolean eligible = partition[i] == cluster && (!offCentre || loss[i] > 0);
      losses[i] = eligible ? loss[i] : Double.POSITIVE_INFINITY;
      count += eligible ? 1 : 0;
    }
    double median = Selection.cut(losses, (count + 1) / 2).value();
    int i = 0;
    while (losses[i] != median || partition[i] != cluster) {
      i++;
    }
    return i;
  }
}
