package org.stylotrim.baselines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Trimmed classification likelihood for normal clusters with free weights, whose covariances'
 * eigenvalues may differ by a bounded ratio (Fritz, García-Escudero and Mayo-Iscar's tclust).
 */
public final class Tclust {
  /** Each step diagonalises k covariance matrices, at a cost cubic in the columns. */
  public static final int MOST_COLUMNS = 200;

  /** The default of R's tclust. */
  private static final double EIGENVALUE_RATIO = 12;

  // The search is that of R's tclust 2, so that the comparison is with the method as people run it:
  // every start takes a few steps, and only the best go on to converge.
  private static final int FIRST_STEPS = 3;
  private static final int FINALISTS = 5;
  private static final int MOST_STEPS = 100;

  private record Trial(int[] clusters, double cost) {}

  private Tclust() {}

  /** From R's 500 starts for a small table down to 20 for a large or wide one. */
  public static int defaultStarts(int rows, int columns, int k) {
    double perStep = (double) k * columns * columns * (rows + 20.0 * columns);
    return (int) Math.max(20, Math.min(500, Math.min(6e8 / perStep, 2e6 / rows)));
  }

  /**
   * A loss is -log(weight × density), so the cost is minus the objective of R's tclust. As there, a
   * cluster may end up empty; it is left out.
   */
  public static Partition fit(double[][] rows, int k, int q, Starts starts) {
    return starts
        .run(
            random -> {
              Normal[] normals = new Normal[k];
              Arrays.setAll(normals, c -> start(rows, random));
              Partition trial = iterate(rows, q, assign(rows, q, normals), FIRST_STEPS - 1);
              return new Trial(trial.clusters(), trial.cost());
            })
        .stream()
        .sorted(Comparator.comparingDouble(Trial::cost))
        .limit(FINALISTS)
        .map(trial -> iterate(rows, q, step(rows, k, q, trial.clusters), MOST_STEPS))
        .min(Comparator.comparingDouble(Partition::cost))
        .orElseThrow()
        .compact();
  }

  /** Estimates clusters from the given members, none empty, and places all the rows once. */
  public static Partition refit(double[][] rows, int[] members, int q) {
    return step(rows, IntStream.of(members).max().orElseThrow() + 1, q, members);
  }

  /** A random weight, and the spread of d + 1 random points around the first of them. */
  private static Normal start(double[][] rows, Random random) {
    int[] drawn =
        IntStream.generate(() -> random.nextInt(rows.length)).limit(rows[0].length + 1L).toArray();
    Normal spread = Normal.of(rows, drawn);
    return new Normal(
        1 + random.nextInt(rows.length), rows[drawn[0]], spread.axes(), spread.variances());
  }

  private static Partition iterate(double[][] rows, int q, Partition from, int steps) {
    Partition current = from;
    for (int step = 0; step < steps; step++) {
      Partition next = step(rows, from.centres().length, q, current.clusters());
      if (Arrays.equals(next.clusters(), current.clusters())) {
        return next;
      }
      current = next;
    }
    return current;
  }

  private static Partition step(double[][] rows, int k, int q, int[] clusters) {
    Normal[] normals = new Normal[k];
    Arrays.setAll(
        normals,
        c ->
            Normal.of(
                rows, IntStream.range(0, rows.length).filter(i -> clusters[i] == c).toArray()));
    return assign(rows, q, normals);
  }

  private static Partition assign(double[][] rows, int q, Normal[] normals) {
    int k = normals.length;
    double total = Arrays.stream(normals).mapToInt(Normal::size).sum();
    double floor = bestFloor(normals);
    double[][] losses = new double[rows.length][k];
    for (int c = 0; c < k; c++) {
      double[] ofCluster = normals[c].losses(rows, total, floor, EIGENVALUE_RATIO * floor);
      for (int i = 0; i < rows.length; i++) {
        losses[i][c] = ofCluster[i];
      }
    }
    return Partition.of(
        Arrays.stream(normals).map(Normal::mean).toArray(double[][]::new), losses, q);
  }

  /**
   * The m for which clamping every eigenvalue to [m, ratio × m] loses the least likelihood. Between
   * two values of m at which an eigenvalue starts or stops being clamped, it has a closed form.
   */
  private static double bestFloor(Normal[] normals) {
    double[] breaks =
        Arrays.stream(normals)
            .flatMapToDouble(normal -> Arrays.stream(normal.variances()))
            .flatMap(v -> Arrays.stream(new double[] {v, v / EIGENVALUE_RATIO}))
            .sorted()
            .toArray();
    // The loss is convex in log m, so the first interval that reaches its own optimum holds the
    // best.
    for (int b = 0; b + 1 < breaks.length; b++) {
      double probe = (breaks[b] + breaks[b + 1]) / 2;
      double sum = 0;
      double count = 0;
      for (Normal normal : normals) {
        for (double variance : normal.variances()) {
          if (variance < probe || variance > EIGENVALUE_RATIO * probe) {
            sum += normal.size() * (variance < probe ? variance : variance / EIGENVALUE_RATIO);
            count += normal.size();
          }
        }
      }
      double best = count == 0 ? probe : sum / count;
      if (best <= breaks[b + 1] && best > 0 && breaks[b] < breaks[b + 1]) {
        return Math.max(best, breaks[b]);
      }
    }
    return 1; // every cluster is a single value, so any common variance ranks points alike
  }
}
