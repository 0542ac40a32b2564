package org.stylotrim.stylometry.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stylotrim.bregman.Dendrogram;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.Points;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Proposes segmentations. For each number of passages, dynamic programming finds the cuts with the
 * least sum of squares within passages (Fisher 1958). Ward's method then groups those passages into
 * hands, which lets a hand return.
 */
final class SegmentationSearch {
  /** A passage has at least this many blocks. */
  private static final int SHORTEST = 3;

  /** How many more passages than the fewest hands are tried. */
  private static final int EXTRA_PASSAGES = 6;

  private SegmentationSearch() {}

  /** Distinct proposals with from {@code fewest} to {@code most} hands; there is at least one. */
  static List<Segmentation> propose(BlockScores scores, int fewest, int most) {
    int n = scores.size();
    int shortest = Math.min(SHORTEST, n / fewest);
    Set<Segmentation> proposals = new LinkedHashSet<>();
    for (int[] bounds : cuts(scores, shortest, Math.min(fewest + EXTRA_PASSAGES, n / shortest))) {
      int passages = bounds.length - 1;
      if (passages >= fewest) {
        Dendrogram tree = ward(scores, bounds);
        for (int hands = fewest; hands <= Math.min(most, passages); hands++) {
          proposals.add(Segmentation.of(bounds, tree.cut(hands)));
        }
      }
    }
    return List.copyOf(proposals);
  }

  /** The best bounds for 2 passages, for 3, and so on up to {@code most}. */
  private static List<int[]> cuts(BlockScores scores, int shortest, int most) {
    int n = scores.size();
    // The sum of squares within passages is least where the sum of length * |mean|^2 is greatest.
    double[][] gain = new double[n + 1][n + 1];
    double[][] sums = new double[n + 1][];
    Arrays.setAll(sums, to -> scores.weighted(scores.sumBefore(to)));
    double[] squares = Arrays.stream(sums).mapToDouble(sum -> Vectors.dot(sum, sum)).toArray();
    for (int from = 0; from <= n; from++) {
      Arrays.fill(gain[from], Double.NEGATIVE_INFINITY);
      for (int to = from + shortest; to <= n; to++) {
        gain[from][to] =
            (squares[from] + squares[to] - 2 * Vectors.dot(sums[from], sums[to])) / (to - from);
      }
    }
    List<int[]> cuts = new ArrayList<>();
    int[][] lastCut = new int[most + 1][n + 1];
    double[] best = gain[0];
    for (int passages = 2; passages <= most; passages++) {
      double[] next = new double[n + 1];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int to = 0; to <= n; to++) {
        for (int from = 0; from < to; from++) {
          if (best[from] + gain[from][to] > next[to]) {
            next[to] = best[from] + gain[from][to];
            lastCut[passages][to] = from;
          }
        }
      }
      best = next;
      int[] bounds = new int[passages + 1];
      bounds[passages] = n;
      for (int p = passages; p > 1; p--) {
        bounds[p - 1] = lastCut[p][bounds[p]];
      }
      cuts.add(bounds);
    }
    return cuts;
  }

  private static Dendrogram ward(BlockScores scores, int[] bounds) {
    double[][] means = new double[bounds.length - 1][];
    double[] lengths = new double[means.length];
    for (int p = 0; p < means.length; p++) {
      means[p] = scores.weighted(scores.mean(bounds[p], bounds[p + 1]));
      lengths[p] = bounds[p + 1] - bounds[p];
    }
    return Dendrogram.of(Points.weighted(means, lengths, Divergence.squaredEuclidean()), 1);
  }
}
