package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stylotrim.bregman.Dendrogram.Merge;

/**
 * Ward's method on a matrix of all pairs, which for a few hundred points is far quicker than an
 * {@link Agglomeration}. With r the rise of a merge and W a weight (Lance and Williams 1967),
 *
 * <pre>r(A + B, C) = ((Wa + Wc) r(A, C) + (Wb + Wc) r(B, C) - Wc r(A, B)) / (Wa + Wb + Wc).</pre>
 *
 * That is never below both r(A, C) and r(B, C), so a group keeps its cheapest partner until that
 * one is merged.
 */
final class LanceWilliams {
  static final int MOST_POINTS = 512;

  /** Row b holds the pairs of b and a lower number, infinite once that group is gone. */
  private final double[][] rises;

  /** Zero for a group that is gone. */
  private final double[] weights;

  /** Each group's cheapest partner among those of lower number, and the rise. */
  private final int[] partners;

  private final double[] least;

  /** Only the divergences below the diagonal are read. */
  LanceWilliams(double[][] divergences, double[] weights) {
    this.weights = weights.clone();
    rises = new double[weights.length][];
    partners = new int[weights.length];
    least = new double[weights.length];
    for (int b = 0; b < rises.length; b++) {
      double[] row = Arrays.copyOf(divergences[b], b);
      for (int a = 0; a < b; a++) {
        row[a] *= Group.jointWeight(weights[a], weights[b]);
      }
      rises[b] = row;
      findPartner(b);
    }
  }

  /** The merges of points under a quadratic phi, with their rises by the direct formula. */
  static List<Merge> of(Points points, Workers workers) {
    Group[] groups = new Group[points.size()];
    Arrays.setAll(groups, i -> new Group(points, i));
    Tangent[] rows = new Tangent[groups.length];
    Arrays.setAll(rows, i -> points.fitted.tangent(groups[i].mean()));
    List<Merge> merges =
        new LanceWilliams(points.divergencesTo(rows, workers), points.weights).run();
    for (int m = 0; m < merges.size(); m++) {
      int first = merges.get(m).first();
      int second = merges.get(m).second();
      merges.set(m, new Merge(first, second, groups[second].rise(groups[first])));
      groups[first] = groups[second].with(groups[first]);
    }
    return merges;
  }

  List<Merge> run() {
    List<Merge> merges = new ArrayList<>();
    while (merges.size() < weights.length - 1) {
      int second = indexOfLeast(least);
      Merge merge = new Merge(partners[second], second, Math.max(0, least[second]));
      merge(merge.first(), second);
      merges.add(merge);
    }
    return merges;
  }

  private void merge(int a, int b) {
    double between = least[b];
    double wa = weights[a];
    double wb = weights[b];
    weights[a] += wb;
    weights[b] = 0;
    least[b] = Double.POSITIVE_INFINITY;
    for (int c = 0; c < weights.length; c++) {
      double wc = weights[c];
      if (wc == 0 || c == a) {
        continue;
      }
      double[] row = rises[Math.max(a, c)];
      int at = Math.min(a, c);
      double toB = c < b ? rises[b][c] : rises[c][b];
      double total = wa + wb + wc;
      row[at] = (wa + wc) / total * row[at] + (wb + wc) / total * toB - wc / total * between;
      if (c > b) {
        row[b] = Double.POSITIVE_INFINITY;
      }
      // A group numbered between the two never had b for a partner, so its rise may fall.
      if (c > a && (partners[c] == a || partners[c] == b || row[a] < least[c])) {
        findPartner(c);
      }
    }
    findPartner(a);
  }

  private void findPartner(int b) {
    partners[b] = indexOfLeast(rises[b]);
    least[b] = b == 0 ? Double.POSITIVE_INFINITY : rises[b][partners[b]];
  }

  private static int indexOfLeast(double[] values) {
    int index = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (values[i] < lowest) {
        lowest = values[i];
        index = i;
      }
    }
    return index;
  }
}
