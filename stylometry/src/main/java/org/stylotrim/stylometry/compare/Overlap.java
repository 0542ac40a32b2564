package org.stylotrim.stylometry.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * How much of their use of features two texts share, against what two samples of one text would
 * share. It needs no reference, and is 0 for such samples at any two lengths and lower for others.
 *
 * <p>For counts x and y with n = x + y, in texts that have the shares p and q of the tokens,
 *
 * <pre>overlap = Σ w (min(xq, yp) − e)  /  Σ w e,   w = 1 / (φ² √n)</pre>
 *
 * where e = npq − k q C(n, k) p^k q^(n−k), with k = ⌊np⌋ + 1, is the mean of that minimum if x is
 * binomial. With d and d′ the feature's dispersions among the parts of each side, φ = max(1, (xd +
 * yd′ + 2) / (n + 2)): what varies within an author's texts says little when it varies between two.
 * Patterns of marks weigh double. Runs of letters tell more of the subject, and are passed over.
 */
final class Overlap {
  private static final int REMEMBERED = 256;
  private static final double[] LOG_FACTORIALS =
      IntStream.range(0, REMEMBERED).mapToDouble(n -> Gamma.logGamma(n + 1.0)).toArray();

  // Added to the denominator, which texts of a few words leave at 0.
  private static final double PRIOR = 0.3;

  private static final double PRIOR_COUNT = 2;

  private final double p;
  private final double logP;
  private final double logQ;
  private final double[] expectations = new double[REMEMBERED];

  /** A side's counts, and each entry's count times its dispersion. */
  record Sample(FeatureCounts counts, float[] scatter) {
    /** Of a text that is taken to vary by chance alone. */
    static Sample of(FeatureCounts counts) {
      return new Sample(counts, new float[counts.size()]);
    }

    /** The dispersion is Pearson's χ² among the parts, over its degrees of freedom. */
    static Sample of(Profile profile) {
      FeatureCounts whole = profile.whole();
      List<FeatureCounts> parts = profile.parts().stream().filter(p -> p.length() > 0).toList();
      double[] squares = new double[whole.size()];
      for (FeatureCounts part : parts) {
        double factor = (double) whole.length() / part.length();
        for (int i = 0, entry = 0; i < part.size(); entry++) {
          if (whole.keys()[entry] == part.keys()[i]) {
            squares[entry] += factor * part.counts()[i] * part.counts()[i];
            i++;
          }
        }
      }
      float[] scatter = new float[squares.length];
      for (int entry = 0; entry < scatter.length && parts.size() > 1; entry++) {
        double count = whole.counts()[entry];
        scatter[entry] = (float) ((squares[entry] - count * count) / (parts.size() - 1));
      }
      return new Sample(whole, scatter);
    }
  }

  /** Hears what each feature adds to the numerator and to the denominator. */
  interface Terms {
    void add(int key, double excess, double expected);
  }

  Overlap(int first, int second) {
    p = Math.max(1.0, first) / (Math.max(1.0, first) + Math.max(1.0, second));
    logP = FastMath.log(p);
    logQ = FastMath.log(1 - p);
  }

  static double between(Sample first, Sample second) {
    double[] sums = {0, PRIOR};
    visit(
        first,
        second,
        (key, excess, expected) -> {
          sums[0] += excess;
          sums[1] += expected;
        });
    return sums[0] / sums[1];
  }

  static void visit(Sample first, Sample second, Terms terms) {
    FeatureCounts a = first.counts();
    FeatureCounts b = second.counts();
    Overlap pair = new Overlap(a.length(), b.length());
    for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
      int key = Math.min(a.keyOrEnd(i), b.keyOrEnd(j));
      FeatureKind kind = FeatureKind.of(key);
      if (kind == FeatureKind.LETTERS) {
        i = a.first(FeatureKind.MARK);
        j = b.first(FeatureKind.MARK);
        continue;
      }
      int x = 0;
      int y = 0;
      double scatter = PRIOR_COUNT;
      if (a.keyOrEnd(i) == key) {
        scatter += first.scatter()[i];
        x = a.counts()[i++];
      }
      if (b.keyOrEnd(j) == key) {
        scatter += second.scatter()[j];
        y = b.counts()[j++];
      }
      int n = x + y;
      if (n > 1) {
        double phi = Math.max(1, scatter / (n + PRIOR_COUNT));
        double weight = (kind == FeatureKind.MARK_PATTERN ? 2 : 1) / (phi * phi * Math.sqrt(n));
        double expected = pair.expectation(n);
        double shared = Math.min(x * (1 - pair.p), y * pair.p);
        terms.add(key, weight * (shared - expected), weight * expected);
      }
    }
  }

  double expectation(int n) {
    if (n < REMEMBERED && expectations[n] > 0) {
      return expectations[n];
    }
    int k = (int) (n * p) + 1;
    double choices = logFactorial(n) - logFactorial(k) - logFactorial(n - k);
    double e = (1 - p) * (n * p - k * FastMath.exp(choices + k * logP + (n - k) * logQ));
    if (n < REMEMBERED) {
      expectations[n] = e;
    }
    return e;
  }

  private static double logFactorial(int n) {
    return n < REMEMBERED ? LOG_FACTORIALS[n] : Gamma.logGamma(n + 1.0);
  }
}
