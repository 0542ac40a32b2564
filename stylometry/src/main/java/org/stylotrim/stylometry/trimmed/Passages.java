package org.stylotrim.stylometry.trimmed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.math.RobustStatistics;

/**
 * Finds stretches of another kind: chunks of about 500 or 1,000 words that lie far from the {@link
 * Body}, both for the corpus and for their own text. A long text has more chances of an odd chunk,
 * so the factor that is asked of it grows with the logarithm of its length. A chunk counts for more
 * if few of its rarer words {@linkplain Recurrence recur} in the text, and for less if many do.
 */
final class Passages {
  private static final int[] BLOCKS_OF_CHUNK = {4, 8};
  private static final int STEP = 2;
  private static final double[] FACTORS = {1.82, 1.7};
  private static final double FACTOR_PER_LOG_LENGTH = 0.05;

  // What a chunk's score is multiplied by, at most, for having words of its own.
  private static final double MOST_FOR_OWN_WORDS = 2.5;

  // Added to both shares, which are small and erratic in a short text.
  private static final double SMOOTHING = 0.4;

  // Below the median, since a passage may fill a third of a text and touch half of its chunks.
  private static final double OWN_QUANTILE = 0.35;

  /** {@code score} is above 1 for a passage that is reported. */
  record Found(Span tokens, double score) {}

  private Passages() {}

  /**
   * For each text, its passages in reading order or, if it has none, an empty one with its highest
   * score.
   */
  static List<List<Found>> among(List<TextBlocks> texts, Body body, Parallelism workers) {
    List<double[][]> costs = workers.map(texts.size(), t -> costs(texts.get(t), body));
    double[] usual = new double[BLOCKS_OF_CHUNK.length];
    Arrays.setAll(
        usual,
        scale ->
            RobustStatistics.median(
                costs.stream()
                    .map(own -> own[scale])
                    .filter(own -> own.length > 0)
                    .mapToDouble(RobustStatistics::median)
                    .toArray()));
    return workers.map(texts.size(), t -> in(texts.get(t), costs.get(t), usual));
  }

  private static double[][] costs(TextBlocks text, Body body) {
    double[][] costs = new double[BLOCKS_OF_CHUNK.length][];
    for (int scale = 0; scale < costs.length; scale++) {
      int size = BLOCKS_OF_CHUNK[scale];
      costs[scale] =
          new double[text.size() < 2 * size ? 0 : (text.size() - size + STEP - 1) / STEP + 1];
      for (int i = 0; i < costs[scale].length; i++) {
        int from = start(text, i, size);
        costs[scale][i] = body.divergence(text.counts(from, from + size));
      }
    }
    return costs;
  }

  private static int start(TextBlocks text, int chunk, int size) {
    return Math.min(chunk * STEP, text.size() - size);
  }

  private static List<Found> in(TextBlocks text, double[][] costs, double[] usual) {
    double forLength = FACTOR_PER_LOG_LENGTH * FastMath.log(Math.max(1, text.size() / 8.0));
    double[] scores = new double[text.size()];
    for (int scale = 0; scale < costs.length && costs[scale].length > 0; scale++) {
      double[] sorted = costs[scale].clone();
      Arrays.sort(sorted);
      double base = Math.max(usual[scale], sorted[(int) (OWN_QUANTILE * sorted.length)]);
      int size = BLOCKS_OF_CHUNK[scale];
      double[] recurring = new double[sorted.length];
      Arrays.setAll(
          recurring, i -> text.recurring(start(text, i, size), start(text, i, size) + size));
      double usualRecurring = RobustStatistics.median(recurring);
      for (int i = 0; i < sorted.length && base > 0; i++) {
        int from = start(text, i, size);
        double apart = (usualRecurring + SMOOTHING) / (recurring[i] + SMOOTHING);
        double score =
            (costs[scale][i] / base - 1)
                / (FACTORS[scale] + forLength - 1)
                * Math.min(MOST_FOR_OWN_WORDS, apart * apart);
        for (int b = from; b < from + size; b++) {
          scores[b] = Math.max(scores[b], score);
        }
      }
    }
    double highest = Arrays.stream(scores).max().orElse(0);
    List<Found> found = new ArrayList<>();
    for (int from = 0, to; from < scores.length; from = to + 1) {
      for (to = from; to < scores.length && scores[to] > 1; ) {
        to++;
      }
      if (to > from) {
        found.add(
            new Found(text.tokens(from, to), Arrays.stream(scores, from, to).max().orElseThrow()));
      }
    }
    return found.isEmpty() ? List.of(new Found(new Span(0, 0), highest)) : found;
  }
}
