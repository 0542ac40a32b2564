package org.stylotrim.bregman;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** The quadratic form of an inverse covariance matrix, measured from an origin in the data. */
final class Mahalanobis extends Divergence {
  private static final Generator REALS = new Generator.Square(1, 0);

  private final double[][] precision;
  private final double[] origin;

  private Mahalanobis(double[][] precision, double[] origin) {
    this.precision = precision;
    this.origin = origin;
  }

  static Mahalanobis withCovariance(double[][] covariance) {
    int d = Checks.atLeastOne("the size of the covariance matrix", covariance.length);
    double[] spread = new double[d];
    for (int a = 0; a < d; a++) {
      Checks.length("columns of the covariance matrix", covariance[a].length, d);
      spread[a] = Math.sqrt(Checks.positive("the variance of column " + (a + 1), covariance[a][a]));
    }
    // Inverting the correlations makes the test for singularity free of the columns' units.
    double[][] correlation = rescale(covariance, spread);
    try {
      var cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(correlation), 1e-9, 1e-12);
      double[][] inverse = cholesky.getSolver().getInverse().getData();
      return new Mahalanobis(rescale(inverse, spread), new double[d]);
    } catch (MathIllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the covariance matrix must be symmetric and positive definite", e);
    }
  }

  private static double[][] rescale(double[][] matrix, double[] spread) {
    double[][] scaled = new double[spread.length][spread.length];
    for (int a = 0; a < spread.length; a++) {
      for (int b = 0; b < spread.length; b++) {
        scaled[a][b] = matrix[a][b] / (spread[a] * spread[b]);
        if (!Double.isFinite(scaled[a][b])) {
          throw new IllegalArgumentException("the covariance matrix must be finite");
        }
      }
    }
    return scaled;
  }

  @Override
  public String name() {
    return "mahalanobis";
  }

  @Override
  void check(int row, double[] x) {
    Checks.length("columns for this divergence", x.length, origin.length);
    for (int j = 0; j < x.length; j++) {
      if (!REALS.contains(x[j])) {
        throw DomainException.ofValue(row, j, x[j], name(), REALS.domain());
      }
    }
  }

  @Override
  double phi(double[] x) {
    return direct(x, origin);
  }

  @Override
  Tangent tangent(double[] centre) {
    double[] shifted = difference(centre, origin);
    double[] slope = new double[centre.length];
    for (int j = 0; j < slope.length; j++) {
      slope[j] = 2 * Tangent.dot(precision[j], shifted);
    }
    return new Tangent(centre, slope, Tangent.dot(centre, slope) - Tangent.dot(shifted, slope) / 2);
  }

  @Override
  double direct(double[] x, double[] c) {
    double[] difference = difference(x, c);
    double sum = 0;
    for (int j = 0; j < difference.length; j++) {
      sum += difference[j] * Tangent.dot(precision[j], difference);
    }
    return Math.max(0, sum);
  }

  @Override
  boolean quadratic() {
    return true;
  }

  @Override
  Divergence fittedTo(Rows rows, double[] weights) {
    return new Mahalanobis(precision, Selection.typicalRow(rows));
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      difference[j] = a[j] - b[j];
    }
    return difference;
  }
}
