package org.stylotrim.bregman;

import java.util.Arrays;

/**
 * One thread's scores of a block in single precision, and the lowest for each point. The loops have
 * the shape that HotSpot vectorises: see {@link DenseRows}.
 */
final class FloatKernel {
  /** The zeros that must follow a slope's last column. */
  static final int PADDING = 2;

  /** Products of vectors shorter than this do not overflow. */
  static final double LARGEST_NORM = 1e15;

  /** More than all that they can lose by underflow. */
  static final double UNDERFLOW = 1e-24;

  /** Set by the caller: how close to a point's lowest score another counts as near. */
  final float[] tolerance;

  /** Each point's lowest score. */
  final float[] best;

  private final float[][] scores;
  private final float[] limit;

  /** Over the centres, the sum of r = 2 max(0, limit - score), and of r times their numbers. */
  private final float[] reach;

  private final float[] moment;

  FloatKernel(int centres, int longestBlock) {
    scores = new float[centres][longestBlock];
    tolerance = new float[longestBlock];
    best = new float[longestBlock];
    limit = new float[longestBlock];
    reach = new float[longestBlock];
    moment = new float[longestBlock];
  }

  /** A bound on the error of a score, as a share of |offset| + |x| |slope|. */
  static double relativeError(int columns) {
    return StrictMath.expm1((columns + 4) * 0x1p-24);
  }

  /** Rounds a - b into {@code out}, and returns its length. */
  static double difference(double[] a, double[] b, float[] out) {
    double squares = 0;
    for (int j = 0; j < a.length; j++) {
      out[j] = (float) (a[j] - b[j]);
      squares += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(squares);
  }

  /** Scores points x, given by column, as offset - &lt;x, slope&gt;. */
  void score(float[][] x, float[][] slopes, float[] offsets) {
    for (int c = 0; c < scores.length; c++) {
      Arrays.fill(scores[c], offsets[c]);
    }
    subtract(scores, x, slopes);
  }

  /** out[c][i] -= &lt;point i, slope c&gt;. */
  static void subtract(float[][] out, float[][] x, float[][] slopes) {
    float[] spare = new float[out.length % 2 * x[0].length];
    for (int j = 0; j < x.length; j += 3) {
      subtractThreeFromAll(out, spare, x, slopes, j);
    }
  }

  private static void subtractThreeFromAll(
      float[][] out, float[] spare, float[][] x, float[][] slopes, int j) {
    for (int c = 0; c < out.length; c += 2) {
      boolean pair = c + 1 < out.length;
      subtractThreeFromTwo(
          out[c], pair ? out[c + 1] : spare, x, slopes[c], slopes[pair ? c + 1 : c], j);
    }
  }

  /** Columns past the last repeat it, with a slope of zero. */
  private static void subtractThreeFromTwo(
      float[] first, float[] second, float[][] x, float[] g, float[] h, int j) {
    float[] x0 = x[j];
    float[] x1 = x[Math.min(j + 1, x.length - 1)];
    float[] x2 = x[Math.min(j + 2, x.length - 1)];
    float g0 = g[j];
    float g1 = g[j + 1];
    float g2 = g[j + 2];
    float h0 = h[j];
    float h1 = h[j + 1];
    float h2 = h[j + 2];
    for (int i = 0; i < x0.length; i++) {
      float a = x0[i];
      float b = x1[i];
      float c = x2[i];
      first[i] = first[i] - a * g0 - b * g1 - c * g2;
      second[i] = second[i] - a * h0 - b * h1 - c * h2;
    }
  }

  void findNearest() {
    int last = scores.length - 1;
    System.arraycopy(scores[0], 0, best, 0, best.length);
    for (int c = 1; c <= last; c += 2) {
      lower(best, scores[c], scores[Math.min(c + 1, last)]);
    }
    add(limit, best, tolerance);
    Arrays.fill(reach, 0);
    Arrays.fill(moment, 0);
    for (int c = 0; c <= last; c++) {
      addReach(reach, moment, limit, scores[c], c);
    }
  }

  /** The centre with the lowest score for point i, or -1 if another is near. */
  int soleNearest(int i) {
    return reach[i] == 2 * (limit[i] - best[i]) ? (int) (moment[i] / reach[i] + 0.5f) : -1;
  }

  boolean isNear(int centre, int i) {
    return scores[centre][i] <= limit[i];
  }

  private static void lower(float[] best, float[] first, float[] second) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.min(best[i], Math.min(first[i], second[i]));
    }
  }

  private static void add(float[] sum, float[] first, float[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = first[i] + second[i];
    }
  }

  private static void addReach(
      float[] reach, float[] moment, float[] limit, float[] score, float centre) {
    for (int i = 0; i < reach.length; i++) {
      float below = limit[i] - score[i];
      float r = below + Math.abs(below);
      reach[i] += r;
      moment[i] += r * centre;
    }
  }
}
