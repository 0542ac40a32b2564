package org.stylotrim.stylometry.attribute.calibration;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Small numerical steps that give the same bits on every machine. */
public final class Numerics {
  private static final int HALVINGS = 16;

  private Numerics() {}

  /** The place of the first highest value. */
  public static int highest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** A value to six decimal places, which is more than any estimate here is good for. */
  public static double rounded(double value) {
    return Math.round(value * 1e6) / 1e6;
  }

  /** At most {@code most} of the items, evenly spaced and in their order. */
  public static <T> List<T> spreadOver(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((2L * i + 1) * items.size() / (2L * count))))
        .toList();
  }

  static double[] weightedSum(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int r = 0; r < rows.length; r++) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] += weights[r] * rows[r][j];
      }
    }
    return sum;
  }

  /** Shares in proportion to the exponential of each value. */
  static double[] softmax(double[] logOdds) {
    double top = logOdds[highest(logOdds)];
    double[] shares = new double[logOdds.length];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = FastMath.exp(logOdds[i] - top);
      total += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  static double logistic(double logOdds) {
    return 1 / (1 + FastMath.exp(-logOdds));
  }

  /** Where a rising function crosses zero, or the end of the interval nearest to that. */
  static double root(DoubleUnaryOperator rising, double from, double to) {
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
}
