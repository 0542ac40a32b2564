package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.model.CosineDelta;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/** The ways to divide a set of sources: their tree, its cuts, and how clear each cut is. */
public final class TreeCuts {
  private static final int MOST_GROUPS = 300;

  private final int[] members;
  private final CosineDelta directions;
  private final double[][] distances;
  private final WardTree tree;
  private final double[] silhouettes;

  TreeCuts(SourceRates profiles, int[] members) {
    this.members = members;
    directions = new CosineDelta(profiles, members);
    distances = directions.distances(members);
    tree = new WardTree(distances);
    silhouettes = silhouettes();
  }

  /** The mean silhouette of each cut, from sums of distances that follow the merges. */
  private double[] silhouettes() {
    int n = members.length;
    double[] result = new double[n + 1];
    double[][] sums = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
    int[] groupOf = IntStream.range(0, n).toArray();
    int[] sizes = new int[n];
    Arrays.fill(sizes, 1);
    int k = n;
    for (WardTree.Merge merge : tree.merges()) {
      Vectors.addScaled(sums[merge.kept()], 1, sums[merge.absorbed()]);
      sizes[merge.kept()] += sizes[merge.absorbed()];
      sizes[merge.absorbed()] = 0;
      Arrays.setAll(groupOf, i -> groupOf[i] == merge.absorbed() ? merge.kept() : groupOf[i]);
      if (--k >= 2 && k <= MOST_GROUPS) {
        result[k] = meanSilhouette(sums, sizes, groupOf);
      }
    }
    return result;
  }

  private static double meanSilhouette(double[][] sums, int[] sizes, int[] groupOf) {
    int n = groupOf.length;
    double[] next = new double[n];
    Arrays.fill(next, Double.POSITIVE_INFINITY);
    for (int group = 0; group < n; group++) {
      for (int i = 0; i < n && sizes[group] > 0; i++) {
        if (groupOf[i] != group) {
          next[i] = Math.min(next[i], sums[group][i] / sizes[group]);
        }
      }
    }
    double total = 0;
    for (int i = 0; i < n; i++) {
      if (sizes[groupOf[i]] > 1) {
        total += margin(sums[groupOf[i]][i] / (sizes[groupOf[i]] - 1), next[i]);
      }
    }
    return total / n;
  }

  /** From -1 to 1, how much smaller the distance {@code own} is than {@code next}. */
  public static double margin(double own, double next) {
    double larger = Math.max(own, next);
    return larger > 0 ? (next - own) / larger : 0;
  }

  int[] members() {
    return members;
  }

  CosineDelta directions() {
    return directions;
  }

  /** The mean silhouette of the cut into {@code k} groups; 0 for one group or all alone. */
  double silhouette(int k) {
    return k >= 0 && k < silhouettes.length ? silhouettes[k] : 0;
  }

  /** The number of groups with the best silhouette. */
  int bestCount() {
    int best = 1;
    for (int k = 2; k < silhouettes.length; k++) {
      best = silhouettes[k] > silhouettes[best] ? k : best;
    }
    return best;
  }

  /** The cut into {@code k} groups, improved by moves that the tree cannot make. */
  List<int[]> groups(int k) {
    return IndexSets.of(members, SplitMerge.improve(distances, tree.cut(k), k));
  }
}
