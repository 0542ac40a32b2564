package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table of weighted points, checked against a divergence and prepared for any number of fits.
 *
 * <p><b>Weights.</b> A fit minimises the sum of w d(x, c) over exactly q points, so it trims those
 * with the largest w d(x, c). For rates weighted by their exposure, that is the deviance.
 *
 * <p><b>Zeros in a centre</b> would put every point with a positive value there infinitely far away
 * under the Poisson, binomial, logistic and Kullback-Leibler divergences. Inside the logarithm such
 * a zero is read as the smallest positive w x of the table, divided by e times the total weight: in
 * a table of counts, 1/e of one occurrence among all its rows. One unseen word then costs log n,
 * the cost still never rises, and the cost of a finished fit is the textbook one, since a cluster's
 * mean is zero only where all its members are.
 */
public final class Points {
  private final Divergence divergence;

  /** The divergence with the rule for zeros built in. */
  final Divergence fitted;

  final Rows rows;
  final double[] weights;
  final double[] phi;

  /** The weighted largest magnitude in each row: how much it can disturb a running sum. */
  final double[] bulk;

  final double[] overallMean;

  private @Nullable Screen screen;

  private Points(Rows rows, double[] weights, Divergence divergence) {
    int n = rows.size;
    this.rows = rows;
    this.divergence = divergence;
    this.weights = weights;
    fitted = divergence.fittedTo(rows, weights);
    phi = new double[n];
    bulk = new double[n];
    double[] sum = new double[rows.dimension];
    for (int i = 0; i < n; i++) {
      double[] row = rows.view(i);
      phi[i] = fitted.phi(row);
      if (!(Math.abs(weights[i] * phi[i]) < 1e290)) {
        throw new DomainException(i, -1, "is too large for the " + divergence + " divergence");
      }
      bulk[i] = weights[i] * largestMagnitude(row);
      rows.addTo(sum, i, weights[i]);
    }
    overallMean = fitted.mean(sum, Arrays.stream(weights).sum());
  }

  /**
   * Copies the rows, each with weight 1.
   *
   * @throws DomainException for the first value outside the divergence's domain, NaN included
   */
  public static Points of(double[][] rows, Divergence divergence) {
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1);
    return weighted(rows, weights, divergence);
  }

  /** Like {@link #of}, with a positive weight for each row. */
  public static Points weighted(double[][] rows, double[] weights, Divergence divergence) {
    Checks.atLeastOne("the number of rows", rows.length);
    Checks.length("weights", weights.length, rows.length);
    return generated(i -> rows[i], weights, divergence);
  }

  /**
   * Like {@link #weighted}, for a table that is too large to hold with its zeros.
   *
   * @param rows makes the row of each weight, alike however often it is asked
   */
  public static Points generated(
      IntFunction<double[]> rows, double[] weights, Divergence divergence) {
    int n = Checks.atLeastOne("the number of rows", weights.length);
    int d = Checks.atLeastOne("the number of columns", rows.apply(0).length);
    long filled = 0;
    for (int i = 0; i < n; i++) {
      double[] row = rows.apply(i);
      if (row.length != d) {
        Checks.length("columns in row " + (i + 1), row.length, d);
      }
      Checks.positive("every weight", weights[i]);
      divergence.check(i, row);
      filled += Rows.filled(row);
    }
    return new Points(Rows.of(n, d, filled, rows), weights.clone(), divergence);
  }

  /** The points at some rows, which may repeat. A sparse table shares its memory with them. */
  public Points select(int[] which) {
    Checks.atLeastOne("the number of rows", which.length);
    double[] theirs = Arrays.stream(which).mapToDouble(i -> weights[i]).toArray();
    return new Points(rows.select(which), theirs, divergence);
  }

  public int size() {
    return rows.size;
  }

  public int dimension() {
    return rows.dimension;
  }

  public double[] row(int i) {
    return rows.row(i);
  }

  public double weight(int i) {
    return weights[i];
  }

  public Divergence divergence() {
    return divergence;
  }

  /**
   * The weighted mean of each cluster.
   *
   * @param partition each row's cluster, from 0 with none empty, or {@link Clustering#TRIMMED}
   */
  public double[][] means(int[] partition) {
    Sums sums = new Sums(this, clustersOf(partition));
    sums.rebuild(partition);
    double[][] means = new double[sums.clusters()][];
    Arrays.setAll(means, sums::mean);
    return means;
  }

  /** The unweighted divergence from every row (first index) to every centre. */
  public double[][] divergencesTo(double[][] centres) {
    double[][] byCentre = divergencesTo(tangents(centres), Workers.ONE);
    double[][] byRow = new double[size()][centres.length];
    for (int c = 0; c < centres.length; c++) {
      for (int i = 0; i < byRow.length; i++) {
        byRow[i][c] = byCentre[c][i];
      }
    }
    return byRow;
  }

  /** The divergence to every centre (first index) from every row. */
  double[][] divergencesTo(Tangent[] centres, Workers workers) {
    double[][] result = new double[centres.length][size()];
    Rows.Scorer scorer = rows.scorer(centres);
    workers
        .forWork(work(centres.length))
        .forEach(
            rows.blocks,
            block -> {
              double[][] scores = new double[centres.length][rows.length(block)];
              scorer.score(block, scores);
              int start = rows.start(block);
              for (int c = 0; c < centres.length; c++) {
                for (int i = 0; i < scores[c].length; i++) {
                  result[c][start + i] = Math.max(0, scores[c][i] + phi[start + i]);
                }
              }
            });
    return result;
  }

  /** w d for row i, given a divergence d that rounding may have made negative. */
  double loss(int i, double divergence) {
    return divergence > 0 ? weights[i] * divergence : 0;
  }

  /** Made on first use, since it holds the table once more in single precision. */
  synchronized Screen screen() {
    if (screen == null) {
      screen = new Screen(this);
    }
    return screen;
  }

  /** The multiplications in one pass over the table. */
  long work(int centres) {
    return (long) size() * dimension() * centres;
  }

  /** Checks and copies a caller's centres. */
  Tangent[] tangents(double[][] centres) {
    Tangent[] tangents = new Tangent[Checks.atLeastOne("the number of centres", centres.length)];
    for (int c = 0; c < centres.length; c++) {
      Checks.length("coordinates of a centre", centres[c].length, dimension());
      fitted.check(-1, centres[c]);
      tangents[c] = fitted.tangent(centres[c].clone());
    }
    return tangents;
  }

  /**
   * A centre to start from at row i. One row's zeros say little about its cluster and would repel
   * most of it, so they are moved half-way to the overall mean.
   */
  Tangent seedAt(int i) {
    double[] centre = row(i);
    for (int j = 0; j < centre.length; j++) {
      if (fitted.onEdge(j, centre[j])) {
        centre[j] = (centre[j] + overallMean[j]) / 2;
      }
    }
    return fitted.tangent(centre);
  }

  /** Checks a caller's partition and counts its clusters. */
  int clustersOf(int[] partition) {
    Checks.length("rows in the partition", partition.length, size());
    int[] used = Arrays.stream(partition).filter(c -> c != Clustering.TRIMMED).distinct().toArray();
    for (int cluster : used) {
      if (cluster < 0 || cluster >= used.length) {
        throw new IllegalArgumentException(
            "clusters must be numbered from 0 with none empty, but one of "
                + used.length
                + " is numbered "
                + cluster);
      }
    }
    return Checks.atLeastOne("the number of clusters in the partition", used.length);
  }

  private static double largestMagnitude(double[] row) {
    double largest = 0;
    for (double value : row) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }
}
