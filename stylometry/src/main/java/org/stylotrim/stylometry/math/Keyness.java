package org.stylotrim.stylometry.math;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Which features tell two sets of works apart. The work is the unit of evidence, so a name that
 * fills one book weighs little against a habit that shows in all. Every list of reasons comes from
 * here. docs/methods.md gives the formulas.
 */
public final class Keyness {
  // A marker's rates lie so many standard errors apart, and differ by a share that a reader sees.
  private static final double LEAST_SCORE = 2;
  private static final double LEAST_RATIO = 1.15;

  // Stands for a count of zero in a ratio, as in Hardie's Log Ratio.
  private static final double HALF_A_COUNT = 0.5;

  // Added to a count in its Poisson variance, so that a count of zero is not taken as certain.
  private static final double UNSEEN_COUNTS = 2;
  private static final double NORMAL_QUANTILE = 1.96;
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();
  private static final double LOG_OF_TWO = StrictMath.log(2);
  private static final double LEAST_LOG_RATIO = log2(LEAST_RATIO);

  private final Side a;
  private final Side b;

  /** The 95% limits of a log ratio; infinite where one side's rate may be zero. */
  public record Interval(double low, double high) {}

  private record Side(Usage own, Usage other) {
    double quantile() {
      int freedom = own.works() - 1;
      return freedom == 0
          ? NORMAL_QUANTILE
          : QUANTILES.computeIfAbsent(
              freedom, n -> new TDistribution(null, n).inverseCumulativeProbability(0.975));
    }

    double rate(int j) {
      return own.rates()[j];
    }

    double positiveRate(int j) {
      return rate(j) > 0 ? rate(j) : HALF_A_COUNT / Math.max(own.length(), other.length());
    }

    /** The variance of the mean rate. A lone work varies at least as the other side's works do. */
    double spread(int j) {
      boolean borrows = own.works() == 1 && other.works() > 1;
      return Math.max(own.variances()[j], borrows ? other.variances()[j] : 0) / own.works();
    }

    /** The same from sampling alone: works that happen to agree prove no more than this. */
    double sampling(int j) {
      return (rate(j) + UNSEEN_COUNTS / own.length()) * own.noise() / own.works();
    }

    double squaredMargin(int j) {
      return Math.max(
          quantile() * quantile() * spread(j), NORMAL_QUANTILE * NORMAL_QUANTILE * sampling(j));
    }
  }

  public Keyness(Usage a, Usage b) {
    this.a = new Side(a, b);
    this.b = new Side(b, a);
  }

  /** Welch's t for the two mean rates, positive for A. */
  public double score(int j) {
    double gap = a.rate(j) - b.rate(j);
    double variance = Math.max(a.spread(j), a.sampling(j)) + Math.max(b.spread(j), b.sampling(j));
    // Measurements, unlike counts, can have no variance at all.
    return gap == 0 ? 0 : gap / Math.sqrt(variance + 1e-6 * gap * gap);
  }

  /** Craig's Zeta, from −1 to 1: the share of A's segments that hold the feature, less B's. */
  public double zeta(int j) {
    return a.own.presence()[j] - b.own.presence()[j];
  }

  /** The binary logarithm of A's rate over B's. */
  public double logRatio(int j) {
    return log2(a.positiveRate(j) / b.positiveRate(j));
  }

  /** Fieller's interval: the ratios ρ with (a − ρ b)² ≤ h² + ρ² k², for 95% margins h and k. */
  public Interval interval(int j) {
    return new Interval(log2(leastRatio(a, b, j)), -log2(leastRatio(b, a, j)));
  }

  private static double leastRatio(Side over, Side under, int j) {
    double x = over.rate(j);
    double y = under.rate(j);
    double excess = x * x - over.squaredMargin(j);
    double root = Math.sqrt(y * y * over.squaredMargin(j) + excess * under.squaredMargin(j));
    return excess > 0 ? excess / (x * y + root) : 0;
  }

  public boolean isMarker(int j) {
    boolean measured = a.own.noise() == 0 || b.own.noise() == 0;
    return Math.abs(score(j)) >= LEAST_SCORE
        && (measured || Math.abs(logRatio(j)) >= LEAST_LOG_RATIO);
  }

  /** The strongest markers that A ({@code sign} 1) or B (−1) uses more. */
  public int[] markers(int sign, int most) {
    return strongest(j -> sign * score(j), most);
  }

  /** The markers whose use in a third text speaks most for A ({@code sign} 1) or for B (−1). */
  public int[] reasons(Usage.Segment text, int sign, int most) {
    return strongest(j -> sign * evidence(j, text.counts().get(j), text.length()), most);
  }

  /**
   * The Poisson log likelihood ratio of a count, divided by the dispersion that the spread over
   * works implies at its length. It is 0 unless the plain rate, too, is nearer to the same side.
   */
  private double evidence(int j, double count, double length) {
    double first = a.positiveRate(j);
    double second = b.positiveRate(j);
    double ratio = count * StrictMath.log(first / second) - length * (first - second);
    double dispersion =
        1 + length * (a.own.variances()[j] + b.own.variances()[j]) / (first + second);
    double nearer = Math.abs(count / length - b.rate(j)) - Math.abs(count / length - a.rate(j));
    return ratio * nearer > 0 ? ratio / dispersion : 0;
  }

  /**
   * Where a text lies between B's rates, at 0, and A's, at 1: the mean of (r − b) / (a − b) over
   * the {@code most} strongest markers of each side, weighted by t². NaN if there are none.
   */
  public ToDoubleFunction<Usage.Segment> scale(int most) {
    int[] markers = IndexSets.union(List.of(markers(1, most), markers(-1, most)));
    return text -> {
      double sum = 0;
      double weights = 0;
      for (int j : markers) {
        double weight = score(j) * score(j);
        sum +=
            weight * (text.counts().get(j) / text.length() - b.rate(j)) / (a.rate(j) - b.rate(j));
        weights += weight;
      }
      return sum / weights;
    };
  }

  private int[] strongest(IntToDoubleFunction strength, int most) {
    double[] strengths = new double[a.own.rates().length];
    Arrays.setAll(strengths, j -> isMarker(j) ? strength.applyAsDouble(j) : 0);
    return IndexSets.largest(strengths, most);
  }

  private static double log2(double x) {
    return StrictMath.log(x) / LOG_OF_TWO;
  }
}
