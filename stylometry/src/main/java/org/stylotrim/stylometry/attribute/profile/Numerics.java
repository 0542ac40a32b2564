package org.stylotrim.stylometry.attribute.profile;

import java.util.function.DoubleUnaryOperator;

/** Small numerical steps that give the same bits on every machine. */
public final class Numerics {
  private static final int HALVINGS = 24;

  private Numerics() {}

  /** The place of the first highest value. */
  public static int highest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** Shares in proportion to the exponential of {@code sharpness} times each score. */
  public static double[] softmax(double[] scores, double sharpness) {
    double top = scores[highest(scores)];
    double[] shares = new double[scores.length];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Double.isInfinite(scores[i]) ? 0 : StrictMath.exp(sharpness * (scores[i] - top));
      total += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  public static double logistic(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }

  /** Where a rising function crosses zero, or the end of the interval nearest to that. */
  public static double root(DoubleUnaryOperator rising, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** A value to six decimal places, which is more than any estimate here is good for. */
  public static double rounded(double value) {
    return Math.round(value * 1e6) / 1e6;
  }
}
