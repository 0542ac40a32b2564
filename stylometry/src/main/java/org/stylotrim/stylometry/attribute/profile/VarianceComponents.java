package org.stylotrim.stylometry.attribute.profile;

import java.util.Arrays;
import java.util.List;

/**
 * How each feature's rate varies within a text, between the texts of one author, and between
 * authors. Each variance is a multiple of the mean rate, as in a quasi-Poisson model, and is drawn
 * towards a trend over all features, because a few texts say little about any one word.
 */
final class VarianceComponents {
  // A text of this length counts half as much as a very long one.
  private static final double HALF_WEIGHT_LENGTH = 5000;

  // What is assumed before the data speak, and how many observations that is worth.
  private static final double USUAL_BURSTINESS = 1.2;
  private static final double USUAL_BURSTINESS_COUNTS = 5;
  private static final double USUAL_TEXT_TREND = 0.004;
  private static final double USUAL_TEXT_TREND_TEXTS = 1;
  private static final double TREND_TEXTS = 20;
  private static final double TREND_AUTHORS = 10;
  private static final double LEAST_TREND = 2e-4;

  private static final double LEAST_RATE = 1e-7;

  /** Each author's mean rates, as shares of the counted features. */
  final double[][] means;

  /** The rates of the average author. */
  final double[] overall;

  /** The variance-to-mean ratio of counts within a text; at least 1. */
  final double[] burstiness;

  final double[] betweenTexts;
  final double[] betweenAuthors;

  private final int[] columns;
  private final double[] samplingOfMean;
  private final double[] textShareOfMean;

  // Sums over texts, from which betweenTexts follows.
  private final double[] excess;
  private final double[] pooled;
  private double pooledWeight;
  private double leverage;

  VarianceComponents(List<TrimmedAuthor> oeuvres, List<TextTally> tallies, int[] columns) {
    this.columns = columns;
    int authors = oeuvres.size();
    means = new double[authors][columns.length];
    overall = new double[columns.length];
    samplingOfMean = new double[authors];
    textShareOfMean = new double[authors];
    excess = new double[columns.length];
    pooled = new double[columns.length];
    burstiness = burstiness(tallies, columns);
    for (int a = 0; a < authors; a++) {
      add(a, oeuvres.get(a).kept());
    }
    double[] trend = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      overall[j] = overall[j] / authors + LEAST_RATE;
      pooled[j] = pooled[j] / pooledWeight + LEAST_RATE;
      trend[j] = Math.sqrt(pooled[j]) * burstiness[j];
    }
    betweenTexts = betweenTexts(trend, tallies.size() - authors);
    betweenAuthors = betweenAuthors(trend);
  }

  /** The variance of an author's mean rate about the true one. */
  double error(int author, int j) {
    return samplingOfMean[author] * burstiness[j] + textShareOfMean[author] * betweenTexts[j];
  }

  /** How far to trust a feature: one that comes in bursts follows the topic more than the hand. */
  double steadiness(int j) {
    return 1 / (burstiness[j] * burstiness[j]);
  }

  private static double[] burstiness(List<TextTally> tallies, int[] columns) {
    double[] observed = new double[columns.length];
    double[] expected = new double[columns.length];
    double[] support = new double[columns.length];
    for (TextTally tally : tallies) {
      double freedom = tally.passages() - 1;
      double perLength = freedom / tally.length();
      double perPassage = freedom / tally.passages();
      for (int j = 0; j < columns.length && freedom > 0; j++) {
        observed[j] += tally.scatter()[columns[j]];
        expected[j] += perLength * tally.counts()[columns[j]];
        support[j] += perPassage * tally.counts()[columns[j]];
      }
    }
    double[] ratios = new double[columns.length];
    for (int j = 0; j < ratios.length; j++) {
      double seen = expected[j] > 0 ? support[j] * observed[j] / expected[j] : 0;
      double assumed = USUAL_BURSTINESS * USUAL_BURSTINESS_COUNTS;
      ratios[j] = Math.max(1, (seen + assumed) / (support[j] + USUAL_BURSTINESS_COUNTS));
    }
    return ratios;
  }

  private void add(int author, List<TextTally> texts) {
    double[][] rates = new double[texts.size()][columns.length];
    double[] exposures = new double[texts.size()];
    double[] weights = new double[texts.size()];
    for (int t = 0; t < rates.length; t++) {
      float[] counts = texts.get(t).counts();
      double total = 0;
      for (int column : columns) {
        total += counts[column];
      }
      exposures[t] = Math.max(1, total);
      weights[t] = exposures[t] / (exposures[t] + HALF_WEIGHT_LENGTH);
      for (int j = 0; j < columns.length; j++) {
        rates[t][j] = counts[columns[j]] / exposures[t];
      }
    }
    double total = Arrays.stream(weights).sum();
    double[] mean = means[author];
    for (int t = 0; t < rates.length; t++) {
      double share = weights[t] / total;
      samplingOfMean[author] += share * share / exposures[t];
      textShareOfMean[author] += share * share;
      for (int j = 0; j < columns.length; j++) {
        mean[j] += share * rates[t][j];
      }
    }
    for (int t = 0; t < rates.length; t++) {
      // A text pulls its author's mean towards itself, which hides this much of its departure.
      double own = 1 - 2 * weights[t] / total;
      double sampling = own / exposures[t] + samplingOfMean[author];
      leverage += weights[t] * (own + textShareOfMean[author]);
      for (int j = 0; j < columns.length; j++) {
        double departure = rates[t][j] - mean[j];
        excess[j] += weights[t] * (departure * departure - sampling * burstiness[j] * mean[j]);
      }
    }
    pooledWeight += total;
    for (int j = 0; j < columns.length; j++) {
      overall[j] += mean[j];
      pooled[j] += total * mean[j];
    }
  }

  private double[] betweenTexts(double[] trend, int freedom) {
    double[] seen = new double[trend.length];
    if (freedom > 0) {
      Arrays.setAll(seen, j -> excess[j] / leverage / pooled[j]);
    }
    double level =
        (freedom * level(seen, trend) + USUAL_TEXT_TREND_TEXTS * USUAL_TEXT_TREND)
            / (freedom + USUAL_TEXT_TREND_TEXTS);
    return towardsTrend(seen, freedom, trend, level, TREND_TEXTS);
  }

  private double[] betweenAuthors(double[] trend) {
    int freedom = means.length - 1;
    double[] seen = new double[trend.length];
    for (int a = 0; a < means.length && freedom > 0; a++) {
      for (int j = 0; j < seen.length; j++) {
        double departure = means[a][j] - overall[j];
        seen[j] += departure * departure / overall[j] / freedom - error(a, j) / means.length;
      }
    }
    Arrays.setAll(seen, j -> Math.max(0, seen[j]));
    return towardsTrend(seen, freedom, trend, level(seen, trend), TREND_AUTHORS);
  }

  /** The multiple of the trend that matches what was seen of the steady features. */
  private double level(double[] seen, double[] trend) {
    double total = 0;
    double unit = 0;
    for (int j = 0; j < seen.length; j++) {
      total += steadiness(j) * seen[j];
      unit += steadiness(j) * trend[j];
    }
    return unit > 0 ? Math.max(LEAST_TREND, total / unit) : LEAST_TREND;
  }

  private static double[] towardsTrend(
      double[] seen, int freedom, double[] trend, double level, double strength) {
    double[] drawn = new double[seen.length];
    Arrays.setAll(
        drawn,
        j -> (freedom * Math.max(0, seen[j]) + strength * level * trend[j]) / (freedom + strength));
    return drawn;
  }
}
