package org.stylotrim.stylometry.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.PrincipalAxes;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Fisher's linear discriminants of the kept chunks. With many features the spread within clusters
 * cannot be estimated in full, so they are sought among the directions of the centres.
 */
final class Discriminants {
  private static final int MOST_DIMENSIONS = 64;

  // Added to the variance within clusters, in standard scores, so that it is never zero.
  private static final double RIDGE = 1e-3;

  private Discriminants() {}

  /**
   * No axis for one cluster, one for two, else two.
   *
   * @param clusters the rows of each, the largest first
   * @param components further directions to search among
   */
  static List<double[]> of(double[][] rows, List<int[]> clusters, List<double[]> components) {
    if (clusters.size() < 2) {
      return List.of();
    }
    int[] kept = IndexSets.union(clusters);
    double[] overall = Vectors.mean(rows, kept);
    List<double[]> centres = clusters.stream().map(own -> Vectors.mean(rows, own)).toList();
    RealMatrix basis = basis(centres, overall, components, kept.length);
    double[][] directions = basis.getData();
    double[][] reduced = new double[rows.length][directions.length];
    for (int i = 0; i < rows.length; i++) {
      for (int a = 0; a < directions.length; a++) {
        reduced[i][a] = Vectors.dot(rows[i], directions[a]);
      }
    }
    double[][] within = new double[reduced[0].length][reduced[0].length];
    for (int[] own : clusters) {
      double[] centre = Vectors.mean(reduced, own);
      for (int i : own) {
        double[] residual = MathArrays.ebeSubtract(reduced[i], centre);
        for (int a = 0; a < residual.length; a++) {
          Vectors.addScaled(within[a], residual[a] / kept.length, residual);
        }
      }
    }
    // Where the spread within clusters is round, the discriminants are the centres' components.
    RealMatrix round = whitening(within).multiply(basis);
    double[][] between = new double[centres.size()][round.getRowDimension()];
    for (int c = 0; c < between.length; c++) {
      Vectors.addScaled(centres.get(c), -1, overall);
      Vectors.addScaled(
          between[c], Math.sqrt(clusters.get(c).length), round.operate(centres.get(c)));
    }
    return PrincipalAxes.of(between, 2).axes().stream()
        .limit(clusters.size() - 1)
        .map(round::preMultiply)
        .toList();
  }

  /** Directions along which data of this covariance are uncorrelated and have variance 1. */
  private static RealMatrix whitening(double[][] covariance) {
    IntStream.range(0, covariance.length).forEach(a -> covariance[a][a] += RIDGE);
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(Gram.coordinates(covariance)));
  }

  /**
   * Every feature if there are few; else the components and the centres of the largest clusters.
   */
  private static RealMatrix basis(
      List<double[]> centres, double[] overall, List<double[]> components, int kept) {
    if (overall.length <= Math.min(MOST_DIMENSIONS, kept / 2)) {
      return MatrixUtils.createRealIdentityMatrix(overall.length);
    }
    List<double[]> basis = new ArrayList<>(components);
    for (double[] centre : centres) {
      double[] direction = MathArrays.ebeSubtract(centre, overall);
      if (basis.size() < MOST_DIMENSIONS && PrincipalAxes.orthogonalise(direction, basis) > 1e-6) {
        basis.add(Vectors.normalise(direction));
      }
    }
    return MatrixUtils.createRealMatrix(basis.toArray(double[][]::new));
  }
}
