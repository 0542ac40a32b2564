package org.stylotrim.bregman;

import java.util.stream.IntStream;

/** A strictly convex function of one variable: one column's share of a divergence. */
sealed interface Generator {
  double phi(double x);

  double slope(double c);

  /** c slope(c) - phi(c), given the slope. */
  double offset(double c, double slope);

  double between(double x, double c);

  boolean contains(double x);

  /** The domain in words. */
  String domain();

  /** Whether x is an edge: a value of the domain at which the slope is infinite. */
  default boolean onEdge(double x) {
    return false;
  }

  /** The value of the domain nearest to a mean, which rounding may have pushed outside. */
  default double clamp(double mean) {
    return mean;
  }

  /** The distance from x to the nearest edge other than x itself. */
  default double toEdge(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Adapts to a table.
   *
   * @param floor what stands for zero inside a logarithm
   * @param typical a value in the bulk of the column
   */
  default Generator fitted(double floor, double typical) {
    return this;
  }

  /** Measuring from an origin inside the data keeps the kernel precise far from zero. */
  record Square(double scale, double origin) implements Generator {
    @Override
    public double phi(double x) {
      return between(x, origin);
    }

    @Override
    public double slope(double c) {
      return 2 * scale * (c - origin);
    }

    @Override
    public double offset(double c, double slope) {
      return c * slope - phi(c);
    }

    @Override
    public double between(double x, double c) {
      return scale * (x - c) * (x - c);
    }

    @Override
    public boolean contains(double x) {
      return Math.abs(x) <= Checks.LARGEST;
    }

    @Override
    public String domain() {
      return "numbers from -1e100 to 1e100";
    }

    @Override
    public Generator fitted(double floor, double typical) {
      return new Square(scale, typical);
    }
  }

  record Poisson(double floor) implements Generator {
    /** Most values are small counts, and the logarithm is most of the time to prepare a table. */
    private static final double[] OF_COUNT =
        IntStream.range(0, 256).mapToDouble(Poisson::compute).toArray();

    private static double compute(double x) {
      return x > 0 ? x * StrictMath.log(x) - x : 0;
    }

    @Override
    public double phi(double x) {
      int count = (int) x;
      return count == x && count >= 0 && count < OF_COUNT.length ? OF_COUNT[count] : compute(x);
    }

    @Override
    public double slope(double c) {
      return StrictMath.log(Math.max(c, floor));
    }

    @Override
    public double offset(double c, double slope) {
      return c;
    }

    @Override
    public double between(double x, double c) {
      if (x == 0) {
        return c;
      }
      double mean = Math.max(c, floor);
      double ratio = x / mean;
      boolean representable = ratio > 0 && ratio < Double.POSITIVE_INFINITY;
      double log = representable ? StrictMath.log(ratio) : StrictMath.log(x) - StrictMath.log(mean);
      return x * log - (x - c);
    }

    @Override
    public boolean contains(double x) {
      return x >= 0 && x <= Checks.LARGEST;
    }

    @Override
    public String domain() {
      return "numbers from 0 to 1e100";
    }

    @Override
    public double toEdge(double x) {
      return x > 0 ? x : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean onEdge(double x) {
      return x == 0;
    }

    @Override
    public double clamp(double mean) {
      return Math.max(0, mean);
    }

    @Override
    public Generator fitted(double floor, double typical) {
      return new Poisson(floor);
    }
  }

  /** The Poisson divergence of the successes plus that of the failures. */
  record Binomial(double trials, Poisson side) implements Generator {
    @Override
    public double phi(double x) {
      return side.phi(x) + side.phi(trials - x);
    }

    @Override
    public double slope(double c) {
      return side.slope(c) - side.slope(trials - c);
    }

    @Override
    public double offset(double c, double slope) {
      return trials - trials * side.slope(trials - c);
    }

    @Override
    public double between(double x, double c) {
      return side.between(x, c) + side.between(trials - x, trials - c);
    }

    @Override
    public boolean contains(double x) {
      return x >= 0 && x <= trials;
    }

    @Override
    public String domain() {
      return "numbers from 0 to " + Checks.plain(trials);
    }

    @Override
    public double toEdge(double x) {
      return Math.min(side.toEdge(x), side.toEdge(trials - x));
    }

    @Override
    public boolean onEdge(double x) {
      return x == 0 || x == trials;
    }

    @Override
    public double clamp(double mean) {
      return Math.max(0, Math.min(trials, mean));
    }

    @Override
    public Generator fitted(double floor, double typical) {
      return new Binomial(trials, new Poisson(floor));
    }
  }

  record Gamma(double shape) implements Generator {
    @Override
    public double phi(double x) {
      return -shape * StrictMath.log(x);
    }

    @Override
    public double slope(double c) {
      return -shape / c;
    }

    @Override
    public double offset(double c, double slope) {
      return -shape - phi(c);
    }

    @Override
    public double between(double x, double c) {
      return shape * (x / c - 1 - StrictMath.log(x / c));
    }

    @Override
    public boolean contains(double x) {
      return x >= 1 / Checks.LARGEST && x <= Checks.LARGEST;
    }

    @Override
    public String domain() {
      return "numbers above 0 (from 1e-100 to 1e100)";
    }

    @Override
    public double clamp(double mean) {
      return Math.max(1 / Checks.LARGEST, mean);
    }
  }

  record Exponential() implements Generator {
    @Override
    public double phi(double x) {
      return StrictMath.exp(x);
    }

    @Override
    public double slope(double c) {
      return StrictMath.exp(c);
    }

    @Override
    public double offset(double c, double slope) {
      return (c - 1) * slope;
    }

    @Override
    public double between(double x, double c) {
      return phi(x) - phi(c) * (1 + (x - c));
    }

    @Override
    public boolean contains(double x) {
      return Math.abs(x) <= 300;
    }

    @Override
    public String domain() {
      return "numbers from -300 to 300";
    }
  }
}
