package org.stylotrim.stylometry.compare;

import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.math.Vectors;

/**
 * The evidence that each pair of sources has one author. Both matrices have zeros on their
 * diagonals.
 *
 * @param ratios the natural log of the likelihood ratio of one author against two
 * @param partials partial correlations of style, less their mean: what two sources share that the
 *     others do not explain, and so not their period or genre (Dempster 1972)
 */
public record PairRatios(SourcePairs scores, double[][] ratios, double[][] partials) {
  private static final double RIDGE = 0.05;

  /** {@code weights} are those of {@link #terms}. */
  public static PairRatios of(SourcePairs scores, double[] weights) {
    int n = scores.size();
    // The cosines of n vectors that sum to zero are this much too low.
    double centring = 1.0 / (n - 1);
    double[][] covariance = Matrices.symmetric(n, (a, b) -> scores.cosines()[a][b] + centring);
    // With few features for so many sources, the inverse would be mostly noise.
    double ridge = Math.max(RIDGE, (double) n / scores.features());
    for (int i = 0; i < n; i++) {
      covariance[i][i] = scores.cosines()[i][i] + centring + ridge;
    }
    Matrices.invert(covariance);
    double[][] precision = Gram.cosines(covariance);
    double mean = Matrices.lower(precision).average().orElse(0);
    return new PairRatios(
        scores,
        Matrices.symmetric(n, (a, b) -> Vectors.dot(terms(scores, a, b), weights)),
        Matrices.symmetric(n, (a, b) -> mean - precision[a][b]));
  }

  /** Longer texts show more of any difference, and so need a higher contrast to be told apart. */
  public static double[] terms(SourcePairs scores, int a, int b) {
    return new double[] {
      1,
      RatioCalibration.logLength(scores.lengths()[a], scores.lengths()[b]),
      StrictMath.log(scores.contrasts()[a][b])
    };
  }

  public int size() {
    return scores.size();
  }
}
