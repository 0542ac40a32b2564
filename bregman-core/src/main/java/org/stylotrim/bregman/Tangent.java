package org.stylotrim.bregman;

/**
 * The tangent plane of phi at a centre c, so that d(x, c) = phi(x) + offset - &lt;x, slope&gt;. The
 * arrays are never written after construction.
 */
record Tangent(double[] centre, double[] slope, double offset) {
  double divergence(double[] x, double phiOfX) {
    return Math.max(0, offset - dot(x, slope) + phiOfX);
  }

  /** d(x, c) - phi(x), added up in the kernel's order and so equal to its result. */
  double score(double[] x) {
    double sum = offset;
    for (int j = 0; j < x.length; j++) {
      sum -= x[j] * slope[j];
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
