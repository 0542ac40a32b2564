package org.stylotrim.baselines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;

/**
 * The result of a method with centres.
 *
 * @param clusters each point's cluster, or {@link Clustering#TRIMMED}
 * @param losses by point and cluster, what the method charges for putting one in the other
 * @param cost the sum of the kept points' losses
 */
public record Partition(int[] clusters, double[][] centres, double[][] losses, double cost) {
  /** Puts each point where its loss is least, and keeps the q with the least. */
  static Partition of(double[][] centres, double[][] losses, int q) {
    int[] clusters = Arrays.stream(losses).mapToInt(Partition::indexOfLeast).toArray();
    double[] least = new double[losses.length];
    Arrays.setAll(least, i -> losses[i][clusters[i]]);
    boolean[] kept = smallest(least, q);
    double cost = 0;
    for (int i = 0; i < clusters.length; i++) {
      cost += kept[i] ? least[i] : 0;
      clusters[i] = kept[i] ? clusters[i] : Clustering.TRIMMED;
    }
    return new Partition(clusters, centres, losses, cost);
  }

  /** The same centres, keeping q points. */
  public Partition keeping(int q) {
    return of(centres, losses, q);
  }

  /** Without the clusters that ended up empty. */
  Partition compact() {
    int[] used =
        IntStream.of(clusters).filter(c -> c != Clustering.TRIMMED).distinct().sorted().toArray();
    return new Partition(
        IntStream.of(clusters)
            .map(c -> c == Clustering.TRIMMED ? c : Arrays.binarySearch(used, c))
            .toArray(),
        IntStream.of(used).mapToObj(c -> centres[c]).toArray(double[][]::new),
        Arrays.stream(losses)
            .map(row -> IntStream.of(used).mapToDouble(c -> row[c]).toArray())
            .toArray(double[][]::new),
        cost);
  }

  static int indexOfLeast(double[] values) {
    int least = 0;
    for (int c = 1; c < values.length; c++) {
      least = values[c] < values[least] ? c : least;
    }
    return least;
  }

  /** Marks exactly q smallest values, the earlier on a tie. */
  static boolean[] smallest(double[] values, int q) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double boundary = sorted[q - 1];
    int ties = 0;
    while (ties < q && sorted[q - 1 - ties] == boundary) {
      ties++;
    }
    boolean[] marked = new boolean[values.length];
    for (int i = 0; i < marked.length; i++) {
      marked[i] = values[i] < boundary || (values[i] == boundary && ties-- > 0);
    }
    return marked;
  }
}
