package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Matrices;

/** The sources joined by average linkage, and the evidence for each cut of that tree. */
final class AuthorTree {
  // What a unit of log ratio adds to a link of long texts, and the effective length that is long.
  private static final double RATIO_SHARE = 0.01;
  private static final double AMPLE_LENGTH = 3000;

  // Partial correlations shrink as a group grows, since its other members explain them.
  private static final double SIZE_POWER = 0.75;

  private final int size;

  /** At each step, the group named by its first source takes in that named by the second. */
  private final int[][] merges;

  private final double[] clarity;
  private final double[] joins;

  AuthorTree(PairRatios pairs) {
    size = pairs.size();
    merges = new int[size - 1][];
    clarity = new double[size + 1];
    joins = new double[size + 1];
    double[][] partials = Matrices.symmetric(size, (a, b) -> pairs.partials()[a][b]);
    double[][] links = Matrices.symmetric(size, (a, b) -> link(pairs, a, b));
    double variance = Matrices.lower(partials).map(x -> x * x).average().orElseThrow();
    double unit = Math.sqrt(Math.sqrt(variance)) + Double.MIN_NORMAL;
    // Each source's sum of ratios with the rest of its group.
    double[] ratios = new double[size];
    int[] groups = IntStream.range(0, size).toArray();
    int[] live = groups.clone();
    int[] sizes = IndexSets.sizes(groups);
    for (int step = 0; step < merges.length; step++) {
      merges[step] = closest(links, live);
      int a = merges[step][0];
      int b = merges[step][1];
      addAcross(pairs.ratios(), groups, a, b, ratios);
      for (int i = 0; i < size; i++) {
        links[a][i] = (sizes[a] * links[a][i] + sizes[b] * links[b][i]) / (sizes[a] + sizes[b]);
        links[i][a] = links[a][i];
        partials[i][a] += partials[i][b];
        groups[i] = groups[i] == b ? a : groups[i];
      }
      sizes[a] += sizes[b];
      live = IndexSets.without(live, b);
      for (int i = 0; i < size; i++) {
        clarity[live.length] += lead(partials[i], groups[i], sizes, live) / size / unit;
        joins[live.length] += ratios[i] / sizes[groups[i]] / size;
      }
    }
  }

  /** The ratio of short texts mostly tells how unusual each is, even for its own author. */
  private static double link(PairRatios pairs, int a, int b) {
    int[] lengths = pairs.scores().lengths();
    double noise = AMPLE_LENGTH / lengths[a] + AMPLE_LENGTH / lengths[b];
    return pairs.partials()[a][b] + RATIO_SHARE * pairs.ratios()[a][b] / Math.max(1, noise);
  }

  private static int[] closest(double[][] links, int[] live) {
    int first = live[0];
    int second = live[1];
    for (int j = 1; j < live.length; j++) {
      for (int i = 0; i < j; i++) {
        if (links[live[j]][live[i]] > links[second][first]) {
          first = live[i];
          second = live[j];
        }
      }
    }
    return new int[] {first, second};
  }

  private static void addAcross(double[][] values, int[] groups, int a, int b, double[] sums) {
    for (int i = 0; i < groups.length; i++) {
      for (int j = 0; j < groups.length && groups[i] == a; j++) {
        sums[i] += groups[j] == b ? values[i][j] : 0;
        sums[j] += groups[j] == b ? values[i][j] : 0;
      }
    }
  }

  /** {@code partials} has a source's sum of partial correlations with each group. */
  private static double lead(double[] partials, int own, int[] sizes, int[] live) {
    if (sizes[own] == 1) {
      return 0;
    }
    double next = 0;
    for (int other : live) {
      next = other == own ? next : Math.max(next, partials[other] / sizes[other]);
    }
    return FastMath.pow(sizes[own], SIZE_POWER) * (partials[own] / (sizes[own] - 1) - next);
  }

  int size() {
    return size;
  }

  /**
   * The mean over the sources of m^0.75 (own − max(0, next)), where own and next are a source's
   * mean partial correlations with its group of m and with the nearest other, and one that is alone
   * has 0. Dividing an author lowers it, since each part is then the other's rival. A lead counts
   * both in itself and against the deviation σ of all partial correlations, so the unit is √σ.
   */
  double clarity(int k) {
    return clarity[k];
  }

  /**
   * Σ (m − 1) R / n over the groups, where R is the mean log ratio of a group's pairs. Pairs are
   * not independent, so each source after the first brings that ratio once.
   */
  double joins(int k) {
    return joins[k];
  }

  int[] cut(int k) {
    return cut(k, source -> true);
  }

  /** Each source's group from 0, where the {@code counted} make k groups; -1 for the others. */
  int[] cut(int k, IntPredicate counted) {
    int[] parents = IntStream.range(0, size).toArray();
    BitSet filled = new BitSet();
    IntStream.range(0, size).filter(counted).forEach(filled::set);
    for (int step = 0; filled.cardinality() > k; step++) {
      int[] merge = merges[step];
      parents[merge[1]] = merge[0];
      filled.set(merge[0], filled.get(merge[0]) || filled.get(merge[1]));
      filled.clear(merge[1]);
    }
    // A parent comes before its children, so one pass reaches every root.
    Arrays.setAll(parents, i -> parents[parents[i]]);
    return IndexSets.renumbered(
        IntStream.range(0, size).map(i -> counted.test(i) ? parents[i] : -1).toArray());
  }
}
