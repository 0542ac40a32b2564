package org.stylotrim.stylometry.math;

/** Small operations on arrays of numbers. */
public final class Vectors {

  private Vectors() {}

  public static void addScaled(double[] sum, double factor, double[] x) {
    addScaled(sum, factor, x, sum.length);
  }

  /** Over the first {@code length} coordinates. */
  static void addScaled(double[] sum, double factor, double[] x, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * x[j];
    }
  }

  public static void divide(double[] x, double divisor) {
    for (int j = 0; j < x.length; j++) {
      x[j] /= divisor;
    }
  }

  /** The mean of the rows at {@code places}. */
  public static double[] mean(double[][] rows, int[] places) {
    double[] mean = new double[rows[0].length];
    for (int place : places) {
      addScaled(mean, 1.0 / places.length, rows[place]);
    }
    return mean;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Over the first {@code length} coordinates. */
  static double dot(double[] a, double[] b, int length) {
    // Four sums, because one would make every addition wait for the last.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /**
   * The product of {@code x} with a vector that has {@code values} at {@code places}, and else 0.
   */
  public static double dotAt(double[] x, int[] places, double[] values) {
    double even = 0;
    double odd =
        places.length % 2 == 0 ? 0 : x[places[places.length - 1]] * values[places.length - 1];
    for (int i = 0; i < places.length - 1; i += 2) {
      even += x[places[i]] * values[i];
      odd += x[places[i + 1]] * values[i + 1];
    }
    return even + odd;
  }

  /** Σ |a − b| over the first {@code length} coordinates, in four sums as {@link #dot} is. */
  public static double manhattan(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      s0 += Math.abs(a[j] - b[j]);
      s1 += Math.abs(a[j + 1] - b[j + 1]);
      s2 += Math.abs(a[j + 2] - b[j + 2]);
      s3 += Math.abs(a[j + 3] - b[j + 3]);
    }
    for (; j < length; j++) {
      s0 += Math.abs(a[j] - b[j]);
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Scales {@code x} to length 1, unless it is zero, and returns it. */
  public static double[] normalise(double[] x) {
    double length = Math.sqrt(dot(x, x));
    if (length > 0) {
      divide(x, length);
    }
    return x;
  }

  /** The index of the least value other than the one at {@code except}, or -1 if there is none. */
  public static int indexOfLeast(double[] values, int except) {
    int least = -1;
    for (int i = 0; i < values.length; i++) {
      least = i != except && (least < 0 || values[i] < values[least]) ? i : least;
    }
    return least;
  }

  /** The index of the first greatest value. */
  public static int indexOfGreatest(double[] values) {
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

  public static double[] widened(float[] values) {
    double[] wide = new double[values.length];
    for (int j = 0; j < wide.length; j++) {
      wide[j] = values[j];
    }
    return wide;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double sumAt(double[] values, int[] places) {
    double sum = 0;
    for (int place : places) {
      sum += values[place];
    }
    return sum;
  }
}
