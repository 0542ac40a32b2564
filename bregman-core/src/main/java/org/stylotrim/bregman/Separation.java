package org.stylotrim.bregman;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Tells real clusters from slices of one cloud, which lower the cost too. The difference of the
 * divergences to two centres is linear in the point. Along that line, two halves of one cloud
 * explain 64 % of the variance if it is normal and 75 % if it is flat; a gap explains more.
 */
final class Separation {
  /** Variance between the halves of a flat cloud over variance within them. */
  private static final double FLAT = 3;

  private Separation() {}

  /** Whether gaps cut some cluster off from the largest. */
  static boolean holds(Lloyd run) {
    int k = run.k();
    double[][] divergences = run.points.divergencesTo(run.centres, Workers.ONE);
    // For the members of a, the sum and sum of squares of d(x, b) - d(x, a).
    double[][] sums = new double[k][k];
    double[][] squares = new double[k][k];
    for (int i = 0; i < run.partition.length; i++) {
      int a = run.partition[i];
      if (a == Clustering.TRIMMED || run.sums.size(a) == 1) {
        continue;
      }
      // With many columns any split looks clean, unless each point is left out of its own centre.
      double pull = run.sums.weight(a) / (run.sums.weight(a) - run.points.weights[i]);
      for (int b = 0; b < k; b++) {
        double margin = divergences[b][i] - divergences[a][i] * pull * pull;
        sums[a][b] += margin;
        squares[a][b] += margin * margin;
      }
    }
    // Flood from the largest cluster across every pair with no gap.
    boolean[] reached = new boolean[k];
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, k).boxed().max(Comparator.comparingInt(run.sums::size)).ifPresent(open::add);
    while (!open.isEmpty()) {
      int a = open.remove();
      reached[a] = true;
      for (int b = 0; b < k; b++) {
        if (!reached[b] && real(run, b) && !gap(run, a, b, sums, squares)) {
          reached[b] = true;
          open.add(b);
        }
      }
    }
    return IntStream.range(0, k).anyMatch(c -> !reached[c] && real(run, c));
  }

  /** A few stray points that hold a centre are no cluster. */
  private static boolean real(Lloyd run, int cluster) {
    double fair = (double) run.keep() / run.k();
    return run.sums.size(cluster) >= Math.min(fair, 3) + (fair > 3 ? fair / 8 : 0);
  }

  private static boolean gap(Lloyd run, int a, int b, double[][] sums, double[][] squares) {
    double sizeA = run.sums.size(a);
    double sizeB = run.sums.size(b);
    double meanA = sums[a][b] / sizeA;
    double meanB = sums[b][a] / sizeB;
    double spreadA = squares[a][b] / sizeA - meanA * meanA;
    double spreadB = squares[b][a] / sizeB - meanB * meanB;
    // Both clusters count alike, so that a small one is not penalised for its size.
    double between = (meanA + meanB) * (meanA + meanB) / 4;
    // Small clusters show gaps by chance, and more so the more clusters there are.
    double chance = StrictMath.exp(Math.sqrt(2 * (run.k() - 1) * (1 / sizeA + 1 / sizeB)));
    return meanA + meanB > 0 && between > FLAT * Math.min(chance, 4) * (spreadA + spreadB) / 2;
  }
}
