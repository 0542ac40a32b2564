package org.stylotrim.stylometry.attribute;

import java.util.Arrays;
import java.util.List;
import org.stylotrim.stylometry.attribute.CrossValidation.Trial;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;
import org.stylotrim.stylometry.attribute.profile.Numerics;

/**
 * Probabilities among the known authors at one length: a softmax of the scores, as sharp as the
 * held-out excerpts bear out, mixed with the chance of an error that so few texts could not show.
 *
 * @param caution the share of the probability that is spread evenly
 */
record RankCalibration(double sharpness, double caution) {
  // With little to go on, the sharpness stays near that of novels at the same length.
  private static final double USUAL_SHARPNESS_AT_1000 = 8;
  private static final double USUAL_GROWTH = 0.3;
  private static final double PULL_OF_USUAL = 1;
  private static final double WIDEST_LOG_RATIO = 6;

  static RankCalibration fit(List<Trial> genuine, int level) {
    int longest = genuine.stream().mapToInt(t -> t.text().length()).max().orElse(Integer.MAX_VALUE);
    double length = Math.min(CrossValidation.LENGTHS.get(level), longest);
    double usual = USUAL_SHARPNESS_AT_1000 * StrictMath.pow(length / 1000, USUAL_GROWTH);
    double logRatio =
        Numerics.root(
            x -> PULL_OF_USUAL * x + slope(genuine, level, usual * StrictMath.exp(x)),
            -WIDEST_LOG_RATIO,
            WIDEST_LOG_RATIO);
    return new RankCalibration(usual * StrictMath.exp(logRatio), 1.0 / (genuine.size() + 2));
  }

  /** The slope of the log loss in the logarithm of the sharpness. Each text counts once. */
  private static double slope(List<Trial> genuine, int level, double sharpness) {
    double slope = 0;
    for (Trial trial : genuine) {
      List<Match> excerpts = trial.excerpts().get(level);
      for (Match match : excerpts) {
        double[] scores = match.scores();
        double[] shares = Numerics.softmax(scores, sharpness);
        for (int a = 0; a < scores.length; a++) {
          slope += shares[a] * (scores[a] - scores[trial.author()]) / excerpts.size();
        }
      }
    }
    return sharpness * slope;
  }

  double[] probabilities(double[] scores) {
    return Arrays.stream(Numerics.softmax(scores, sharpness))
        .map(share -> (1 - caution) * share + caution / scores.length)
        .toArray();
  }
}
