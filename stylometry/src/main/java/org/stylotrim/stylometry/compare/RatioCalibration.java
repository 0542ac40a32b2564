package org.stylotrim.stylometry.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stylotrim.stylometry.compare.PairScores.Relative;
import org.stylotrim.stylometry.math.Logistic;

/**
 * From scores to a likelihood ratio, by logistic regressions whose classes had equal weight
 * (Brümmer and du Preez 2006). {@code benchmarks/run verification} fits them.
 *
 * <p>One gives a ratio from the overlap alone, one a ratio with a reference of the texts' kind, and
 * one the probability π that the reference is of another kind. A ratio R is bounded smoothly, as (R
 * + 1/L) / (1 + R/U). The probability of one author at even odds is then π times that of the first
 * ratio plus 1 − π times that of the second. A fourth gives the probability that the two sides
 * themselves differ in kind.
 */
final class RatioCalibration {
  /** No ratio passes this without a reference, which alone can show how alike strangers are. */
  static final int BOUND_ALONE = 30;

  // An author can write unlike himself, but hardly like another: so the bounds are unequal.
  private static final int MOST_AGAINST = 100;
  private static final int MOST_FOR = 1000;

  /** The calibration has seen no shorter texts. Below it, the ratio shrinks with the length. */
  static final int SHORTEST = 120;

  private static final double HIGH_SCORE = 4;
  private static final double UNIT_LENGTH = 1000;
  private static final Map<String, Double> WEIGHTS = new ConcurrentHashMap<>();

  private RatioCalibration() {}

  static Ratio of(PairScores scores) {
    double alone = probability(sum("alone", terms(scores)), BOUND_ALONE, BOUND_ALONE);
    double same = alone;
    double mismatch = 0;
    Relative relative = scores.relative();
    if (relative != null) {
      mismatch = Logistic.probability(sum("mismatch", mismatchTerms(scores, relative)));
      double matched =
          probability(
              sum("matched", matchedTerms(scores, relative)),
              boundAgainst(relative.pairs()),
              boundFor(relative.pairs()));
      same = mismatch * alone + (1 - mismatch) * matched;
    }
    double enough = Math.min(1, (double) shorter(scores) / SHORTEST);
    double acrossKinds = Logistic.probability(sum("acrossKinds", terms(scores)));
    return new Ratio(enough * StrictMath.log10(same / (1 - same)), mismatch, acrossKinds, scores);
  }

  /** A likeness cannot be shown to be rarer than one in as many pairs of strangers as were seen. */
  static int boundFor(int pairs) {
    return Math.min(MOST_FOR, BOUND_ALONE + pairs);
  }

  static int boundAgainst(int pairs) {
    return Math.min(MOST_AGAINST, BOUND_ALONE + pairs);
  }

  private static double probability(double logRatio, int against, int inFavour) {
    double p = Logistic.probability(logRatio);
    double same = p + (1 - p) / against;
    return same / (same + 1 - p + p / inFavour);
  }

  private static double sum(String regression, Map<String, Double> terms) {
    double sum = 0;
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      String name = "verification." + regression + "." + term.getKey();
      sum += term.getValue() * WEIGHTS.computeIfAbsent(name, Weights::get);
    }
    return sum;
  }

  static Map<String, Double> terms(PairScores scores) {
    double text = Math.max(SHORTEST, scores.textLength());
    double known = Math.max(SHORTEST, scores.knownLength());
    double length = logLength(scores.textLength(), scores.knownLength());
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("constant", 1.0);
    terms.put("length", length);
    terms.put("lengthSquared", length * length);
    terms.put("imbalance", Math.abs(StrictMath.log(text / known)));
    terms.put("unpunctuated", scores.punctuated() ? 0.0 : 1.0);
    terms.put("overlap", scores.overlap());
    terms.put("overlapByLength", scores.overlap() * length);
    return terms;
  }

  static Map<String, Double> matchedTerms(PairScores scores, Relative relative) {
    double length = logLength(scores.textLength(), scores.knownLength());
    // A reference of shorter texts than these cannot show how alike such long ones are.
    double beyond = Math.max(0, length - logLength(relative.usualLength(), relative.usualLength()));
    Map<String, Double> terms = terms(scores);
    terms.put("score", relative.score());
    terms.put("scoreByLength", relative.score() * length);
    terms.put("beyond", beyond);
    terms.put("scoreByBeyond", relative.score() * beyond);
    return terms;
  }

  /** Against an unlike reference, any two texts score high: so a high score is a sign of one. */
  static Map<String, Double> mismatchTerms(PairScores scores, Relative relative) {
    double pair = Math.sqrt((double) scores.textLength() * scores.knownLength());
    int seen = (int) Math.min(pair, Math.min(relative.usualLength(), Remoteness.MOST_TOKENS));
    double length = logLength(seen, seen);
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("constant", 1.0);
    terms.put("length", length);
    terms.put("remoteness", relative.remoteness());
    terms.put("remotenessByLength", relative.remoteness() * length);
    terms.put("score", Math.min(HIGH_SCORE, relative.score()));
    return terms;
  }

  /** Sampling noise goes with the sum of the inverse lengths. */
  static double logLength(int first, int second) {
    double noise = 1.0 / Math.max(SHORTEST, first) + 1.0 / Math.max(SHORTEST, second);
    return -StrictMath.log(noise * UNIT_LENGTH);
  }

  private static int shorter(PairScores scores) {
    return Math.min(scores.textLength(), scores.knownLength());
  }
}
