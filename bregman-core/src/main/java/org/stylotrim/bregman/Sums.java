package org.stylotrim.bregman;

import java.util.Arrays;

/** The weighted sum of each cluster's points, updated one moved point at a time. */
final class Sums {
  /** A sum is redone once it has lost about this factor of its precision to cancellation. */
  private static final double TOLERATED_LOSS = 1e4;

  private static final int POINTS_PER_PART = 500;
  private static final int MOST_PARTS = 32;
  private static final int PREFETCHED = 32;

  private final Points points;
  private final double[][] sums;
  private final double[] weights;
  private final int[] sizes;
  private final double[] bulk;
  private final double[] removedBulk;
  private final double[] removedWeight;

  @SuppressWarnings("unused") // see Rows.prefetch
  private double prefetched;

  Sums(Points points, int k) {
    this.points = points;
    sums = new double[k][points.dimension()];
    weights = new double[k];
    sizes = new int[k];
    bulk = new double[k];
    removedBulk = new double[k];
    removedWeight = new double[k];
  }

  int clusters() {
    return sums.length;
  }

  int size(int cluster) {
    return sizes[cluster];
  }

  double weight(int cluster) {
    return weights[cluster];
  }

  void copyCluster(Sums other, int cluster) {
    sums[cluster] = other.sums[cluster].clone();
    weights[cluster] = other.weights[cluster];
    sizes[cluster] = other.sizes[cluster];
    bulk[cluster] = other.bulk[cluster];
    removedBulk[cluster] = other.removedBulk[cluster];
    removedWeight[cluster] = other.removedWeight[cluster];
  }

  /** Moves point i; either cluster may be {@link Clustering#TRIMMED}. */
  void move(int i, int from, int to) {
    if (from != Clustering.TRIMMED) {
      add(from, i, -1);
      removedBulk[from] += points.bulk[i];
      removedWeight[from] += points.weights[i];
    }
    if (to != Clustering.TRIMMED) {
      add(to, i, 1);
    }
  }

  /**
   * Moves the listed points between two partitions. Many are split into parts that are summed
   * apart; the parts depend on their number alone, so the sums do not depend on the threads.
   */
  void moveAll(int[] movers, int[] from, int[] to, Workers workers) {
    Sums[] parts =
        new Sums[Math.min(MOST_PARTS, movers.length / (POINTS_PER_PART + 8 * clusters()))];
    if (parts.length < 2) {
      for (int i : movers) {
        move(i, from[i], to[i]);
      }
      return;
    }
    workers.forEach(
        parts.length,
        part -> {
          Sums change = new Sums(points, clusters());
          int end = (int) ((part + 1L) * movers.length / parts.length);
          for (int at = (int) ((long) part * movers.length / parts.length); at < end; at++) {
            if (at % PREFETCHED == 0) {
              change.prefetched += points.rows.prefetch(movers, at, Math.min(end, at + PREFETCHED));
            }
            change.move(movers[at], from[movers[at]], to[movers[at]]);
          }
          parts[part] = change;
        });
    Arrays.stream(parts).forEach(this::absorb);
  }

  private void absorb(Sums change) {
    for (int c = 0; c < clusters(); c++) {
      for (int j = 0; j < sums[c].length; j++) {
        sums[c][j] += change.sums[c][j];
      }
      weights[c] += change.weights[c];
      sizes[c] += change.sizes[c];
      bulk[c] += change.bulk[c];
      removedBulk[c] += change.removedBulk[c];
      removedWeight[c] += change.removedWeight[c];
    }
  }

  private void add(int cluster, int i, int sign) {
    points.rows.addTo(sums[cluster], i, sign * points.weights[i]);
    weights[cluster] += sign * points.weights[i];
    bulk[cluster] += sign * points.bulk[i];
    sizes[cluster] += sign;
  }

  /** Whether so much has left a cluster, a huge outlier for instance, that its sum is rough. */
  boolean imprecise(int cluster) {
    return removedBulk[cluster] > TOLERATED_LOSS * bulk[cluster]
        || removedWeight[cluster] > TOLERATED_LOSS * weights[cluster];
  }

  void rebuild(int[] partition) {
    for (double[] sum : sums) {
      Arrays.fill(sum, 0);
    }
    Arrays.fill(weights, 0);
    Arrays.fill(sizes, 0);
    Arrays.fill(bulk, 0);
    Arrays.fill(removedBulk, 0);
    Arrays.fill(removedWeight, 0);
    for (int i = 0; i < partition.length; i++) {
      move(i, Clustering.TRIMMED, partition[i]);
    }
  }

  double[] mean(int cluster) {
    return points.fitted.mean(sums[cluster], weights[cluster]);
  }

  Group group(int cluster) {
    return new Group(points, mean(cluster), weights[cluster]);
  }

  /** The mean that the cluster would have with point i added (sign 1) or removed (sign -1). */
  double[] meanAfter(int cluster, int i, int sign) {
    double[] sum = sums[cluster].clone();
    points.rows.addTo(sum, i, sign * points.weights[i]);
    return points.fitted.mean(sum, weights[cluster] + sign * points.weights[i]);
  }
}
