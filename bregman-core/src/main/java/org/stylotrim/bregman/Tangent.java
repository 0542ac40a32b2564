package org.stylotrim.bregman;

/**
 * The tangent plane of phi at a centre c, so that d(x, c) = phi(x) + offset - &lt;x, slope&gt;. The
 * arrays are never written after construction.
 */
record Tangent(double[] centre, double[] slope, double offset) {
  double divergence(double[] x, double phiOfX) {
    return Math.max(0, offset - dot(x, slope) + phiOfX);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
