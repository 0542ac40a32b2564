package org.stylotrim.stylometry.cluster.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ward's agglomerative merge of items, given their squared distances. */
public final class WardTree {
  /** The group that holds item {@code absorbed} joins the one that holds item {@code kept}. */
  public record Merge(int kept, int absorbed, double height) {}

  private final int size;
  private final List<Merge> merges = new ArrayList<>();

  /** Follows chains of nearest neighbours, which takes quadratic time. */
  public WardTree(double[][] distances) {
    size = distances.length;
    double[][] between = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
    int[] sizes = new int[size];
    Arrays.fill(sizes, 1);
    double[] heights = new double[size];
    int[] chain = new int[size];
    int length = 0;
    while (merges.size() < size - 1) {
      if (length == 0) {
        chain[length++] = 0; // A merge keeps the lower item, so item 0 always stands.
      }
      int tip = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int nearest = previous;
      for (int other = 0; other < size; other++) {
        if (other != tip
            && sizes[other] > 0
            && (nearest < 0 || between[tip][other] < between[tip][nearest])) {
          nearest = other;
        }
      }
      if (nearest == previous) {
        length -= 2;
        int kept = Math.min(tip, nearest);
        int absorbed = Math.max(tip, nearest);
        // Rounding must not sort a merge before one that it builds on.
        heights[kept] = Math.max(between[tip][nearest], Math.max(heights[tip], heights[nearest]));
        merges.add(new Merge(kept, absorbed, heights[kept]));
        join(between, sizes, kept, absorbed);
      } else {
        chain[length++] = nearest;
      }
    }
    merges.sort(Comparator.comparingDouble(Merge::height));
  }

  private static void join(double[][] between, int[] sizes, int a, int b) {
    for (int c = 0; c < sizes.length; c++) {
      if (sizes[c] > 0 && c != a && c != b) {
        between[a][c] =
            ((sizes[a] + sizes[c]) * between[a][c]
                    + (sizes[b] + sizes[c]) * between[b][c]
                    - sizes[c] * between[a][b])
                / (sizes[a] + sizes[b] + sizes[c]);
        between[c][a] = between[a][c];
      }
    }
    sizes[a] += sizes[b];
    sizes[b] = 0;
  }

  /** From the lowest to the root. Each names its two groups by their lowest items. */
  public List<Merge> merges() {
    return List.copyOf(merges);
  }

  /** Each item's group, counted from 0, when {@code k} groups are left. */
  int[] cut(int k) {
    int[] parents = IntStream.range(0, size).toArray();
    merges.subList(0, size - k).forEach(merge -> parents[merge.absorbed()] = merge.kept());
    int[] labels = new int[size];
    int groups = 0;
    for (int i = 0; i < size; i++) {
      labels[i] = parents[i] == i ? groups++ : labels[parents[i]];
    }
    return labels;
  }
}
