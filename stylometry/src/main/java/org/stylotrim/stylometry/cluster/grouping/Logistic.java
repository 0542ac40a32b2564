package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import org.stylotrim.stylometry.model.Vectors;

/** Between weighted sums of terms and probabilities. */
final class Logistic {
  // No term claims longer odds than these.
  private static final double LEAST = 1e-3;

  private Logistic() {}

  static double probability(double[] terms, double[] coefficients) {
    return 1 / (1 + StrictMath.exp(-Vectors.dot(terms, coefficients)));
  }

  static double logit(double probability) {
    double p = Math.min(1 - LEAST, Math.max(LEAST, probability));
    return StrictMath.log(p / (1 - p));
  }

  /** Probabilities in proportion to the exponentials of the scores. */
  static double[] softmax(double... scores) {
    double most = Arrays.stream(scores).max().orElse(0);
    double[] weights = Arrays.stream(scores).map(score -> StrictMath.exp(score - most)).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
