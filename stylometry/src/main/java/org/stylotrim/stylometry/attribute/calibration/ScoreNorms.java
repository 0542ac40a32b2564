package org.stylotrim.stylometry.attribute.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Puts the authors' scores on one footing at one length. Some authors attract the texts of others,
 * or scatter them widely, so a score s becomes (s − mean) / spread by what the held-out texts of
 * other authors score for that author: the Z-norm of speaker verification. With n such texts, the
 * mean and the variance are drawn towards the average author's by 8 / (n + 8).
 *
 * @param means for each view and author; 0 for the average author
 * @param spreads likewise; 1 for the average author
 */
public record ScoreNorms(double[][] means, double[][] spreads) {
  private static final double IMAGINED_TEXTS = 8;
  private static final double TINY = 1e-12;

  static ScoreNorms fit(List<Trial> trials, int views, int authors) {
    List<Trial> tested = trials.stream().filter(trial -> trial.genuine() != null).toList();
    ScoreNorms norms = new ScoreNorms(new double[views][authors], new double[views][authors]);
    for (int v = 0; v < views; v++) {
      double[] texts = new double[authors];
      double[] sums = new double[authors];
      double[] scatters = new double[authors];
      for (Trial trial : tested) {
        double[] scores = Objects.requireNonNull(trial.genuine())[v];
        for (int a = 0; a < authors; a++) {
          double weight = a == trial.author() ? 0 : trial.weight();
          texts[a] += weight;
          sums[a] += weight * scores[a];
          scatters[a] += weight * scores[a] * scores[a];
        }
      }
      Arrays.setAll(
          scatters, a -> Math.max(0, scatters[a] - sums[a] * sums[a] / (texts[a] + TINY)));
      double all = Arrays.stream(texts).sum() + TINY;
      double mean = Arrays.stream(sums).sum() / all;
      double variance = Arrays.stream(scatters).sum() / all + TINY;
      for (int a = 0; a < authors; a++) {
        double shared = texts[a] + IMAGINED_TEXTS;
        norms.means[v][a] = (sums[a] - texts[a] * mean) / shared;
        norms.spreads[v][a] = Math.sqrt((scatters[a] / variance + IMAGINED_TEXTS) / shared);
      }
    }
    return norms;
  }

  /** The scores of each view, which again add up to zero. An infinite one stays as it is. */
  double[][] apply(double[][] scores) {
    double[][] normal = new double[scores.length][scores[0].length];
    for (int v = 0; v < scores.length; v++) {
      double[] own = normal[v];
      for (int a = 0; a < own.length; a++) {
        own[a] = (scores[v][a] - means[v][a]) / spreads[v][a];
      }
      double mean = Arrays.stream(own).filter(Double::isFinite).average().orElse(0);
      Arrays.setAll(own, a -> own[a] - mean);
    }
    return normal;
  }
}
