package org.stylotrim.baselines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.Seeding;
import org.stylotrim.bregman.TrimmedKMeans;

/**
 * The paper's trimmed k-medians: geometric medians are fitted to all the points, and the q points
 * nearest to theirs in L1 norm are kept. The paper finds the medians by stochastic gradient (R's
 * kGmedian); Weiszfeld's iteration finds the same minimum without the noise.
 */
public final class KMedians {
  /** The paper's number of starts. */
  public static final int STARTS = 20;

  private static final double CONVERGED = 1e-6;
  private static final int MOST_STEPS = 200;

  private record Medians(double[][] centres, double cost) {}

  private KMedians() {}

  /** Losses and cost are L1 distances. A cluster that trimming empties is left out. */
  public static Partition fit(double[][] rows, int k, int q, Starts starts) {
    return untrimmed(rows, k, starts).keeping(q).compact();
  }

  /** The fit before trimming, which serves for every q. */
  public static Partition untrimmed(double[][] rows, int k, Starts starts) {
    Points points = Points.of(rows, Divergence.squaredEuclidean());
    TrimmedKMeans means = TrimmedKMeans.of(k).seeding(Seeding.UNIFORM).starts(1).threads(1);
    double[][] centres =
        starts
            .run(
                random ->
                    descend(
                        rows, points, means.seed(random.nextLong()).fit(points).model().centres()))
            .stream()
            .min(Comparator.comparingDouble(Medians::cost))
            .orElseThrow()
            .centres;
    return place(rows, centres, rows.length);
  }

  /** Finds medians from the given members, no cluster empty, and places all the rows once. */
  public static Partition refit(double[][] rows, int[] members, int q) {
    int[] sampled =
        IntStream.range(0, rows.length).filter(i -> members[i] != Clustering.TRIMMED).toArray();
    double[][] sample = IntStream.of(sampled).mapToObj(i -> rows[i]).toArray(double[][]::new);
    Points points = Points.of(sample, Divergence.squaredEuclidean());
    double[][] means = points.means(IntStream.of(sampled).map(i -> members[i]).toArray());
    return place(rows, descend(sample, points, means).centres, q);
  }

  private static Partition place(double[][] rows, double[][] centres, int q) {
    double[][] losses = new double[rows.length][centres.length];
    for (int i = 0; i < rows.length; i++) {
      for (int c = 0; c < centres.length; c++) {
        losses[i][c] = MathArrays.distance1(rows[i], centres[c]);
      }
    }
    return Partition.of(centres, losses, q);
  }

  private static Medians descend(double[][] rows, Points points, double[][] centres) {
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      double[][] squares = points.divergencesTo(centres);
      int[] nearest = Arrays.stream(squares).mapToInt(Partition::indexOfLeast).toArray();
      double[] distances = new double[rows.length];
      Arrays.setAll(distances, i -> Math.sqrt(squares[i][nearest[i]]));
      double cost = Arrays.stream(distances).sum();
      if (cost == 0 || cost > previous * (1 - CONVERGED) || step == MOST_STEPS) {
        return new Medians(centres, cost);
      }
      previous = cost;
      weiszfeld(rows, nearest, distances, 1e-9 * cost / rows.length, centres);
    }
  }

  /** Moves each centre to the mean of its points, weighted by one over their distance. */
  private static void weiszfeld(
      double[][] rows, int[] nearest, double[] distances, double tiny, double[][] centres) {
    double[][] sums = new double[centres.length][rows[0].length];
    double[] weights = new double[centres.length];
    for (int i = 0; i < rows.length; i++) {
      double weight = tiny / Math.max(distances[i], tiny);
      weights[nearest[i]] += weight;
      for (int j = 0; j < rows[i].length; j++) {
        sums[nearest[i]][j] += weight * rows[i][j];
      }
    }
    for (int c = 0; c < centres.length; c++) {
      if (weights[c] > 0) {
        centres[c] = MathArrays.scale(1 / weights[c], sums[c]);
      }
    }
  }
}
