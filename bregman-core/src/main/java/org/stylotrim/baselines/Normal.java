package org.stylotrim.baselines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The normal distribution that best fits one cluster: its principal axes and their variances. */
record Normal(int size, double[] mean, double[][] axes, double[] variances) {
  static Normal of(double[][] rows, int[] members) {
    int d = rows[0].length;

    double[] mean = new double[d];
    for (int i : members) {
      for (int a = 0; a < d; a++) {
        mean[a] += rows[i][a] / members.length;
      }
    }
    double[][] covariance = new double[d][d];
    double[] offset = new double[d];
    for (int i : members) {
      subtract(rows[i], mean, offset);
      for (int a = 0; a < d; a++) {
        addScaled(covariance[a], offset[a], offset);
      }
    }
    // Scaled to a trace of 1 and shifted by 1, since the library's iteration can fail to converge
    // on the many zero eigenvalues of a cluster with fewer points than columns.
    double trace = IntStream.range(0, d).mapToDouble(a -> covariance[a][a]).sum();
    for (int a = 0; a < d; a++) {
      for (int b = 0; b < d && trace > 0; b++) {
        covariance[a][b] /= trace;
      }
      covariance[a][a] += 1;
    }
    var eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
    double scale = trace / Math.max(1, members.length);
    double[] variances =
        Arrays.stream(eigen.getRealEigenvalues()).map(v -> Math.max(0, v - 1) * scale).toArray();
    double[][] axes = new double[d][];
    Arrays.setAll(axes, a -> eigen.getEigenvector(a).toArray());
    return new Normal(members.length, mean, axes, variances);
  }

  /** -log(size / total × density) at each row, with the variances clamped to [low, high]. */
  double[] losses(double[][] rows, double total, double low, double high) {
    int d = mean.length;
    double constant = -StrictMath.log(size / total);
    double[][] whitening = new double[d][d];
    for (int a = 0; a < d; a++) {
      double variance = Math.max(low, Math.min(high, variances[a]));
      constant += StrictMath.log(2 * Math.PI * variance) / 2;
      addScaled(whitening[a], 1 / Math.sqrt(2 * variance), axes[a]);
    }
    double[] losses = new double[rows.length];
    double[] offset = new double[d];
    for (int i = 0; i < rows.length; i++) {
      subtract(rows[i], mean, offset);
      double loss = constant;
      for (double[] axis : whitening) {
        double along = 0;
        for (int j = 0; j < d; j++) {
          along += axis[j] * offset[j];
        }
        loss += along * along;
      }
      losses[i] = loss;
    }
    return losses;
  }

  private static void subtract(double[] a, double[] b, double[] difference) {
    for (int j = 0; j < difference.length; j++) {
      difference[j] = a[j] - b[j];
    }
  }

  private static void addScaled(double[] sum, double factor, double[] values) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * values[j];
    }
  }
}
