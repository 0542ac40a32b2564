package org.stylotrim.stylometry.attribute.learn;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.math.Usage;
import org.stylotrim.stylometry.math.Vectors;

/**
 * How often each author uses each column, in the passages that were kept.
 *
 * @param counts for each author and column
 * @param lengths of each author's passages
 * @param common the most widespread columns, by which {@link #distance} goes
 * @param spreads for each author; null in a model that an earlier release saved
 */
public record AuthorRates(
    float[][] counts, double[] lengths, int[] common, @Nullable List<Spread> spreads) {
  private static final int COMMON = 300;
  // An author's rates are drawn towards the average author's as by a text of this length.
  private static final double PRIOR_LENGTH = 5000;
  private static final double LEAST_COUNT = 0.5;

  /**
   * An author's {@link Usage}, as much of it as reasons need, in the floats that a model stores.
   */
  public record Spread(float[] rates, float[] variances, int works, double noise) {
    static Spread of(List<List<Passage>> works, int width) {
      Usage usage =
          Usage.of(
              works.stream().map(work -> work.stream().map(Passage::segment).toList()).toList(),
              width);
      return new Spread(
          FeatureVector.dense(usage.rates()).values(),
          FeatureVector.dense(usage.variances()).values(),
          usage.works(),
          usage.noise());
    }
  }

  /** {@code works} has the kept passages of each work of each author. */
  static AuthorRates of(List<List<Passage>> kept, List<List<List<Passage>>> works, int width) {
    float[][] counts = new float[kept.size()][];
    double[] lengths = new double[kept.size()];
    for (int a = 0; a < counts.length; a++) {
      Passage all = Passage.sum(kept.get(a), width);
      counts[a] = FeatureVector.dense(all.counts().dense(width)).values();
      lengths[a] = all.length();
    }
    return new AuthorRates(
        counts,
        lengths,
        Trimming.commonest(kept.stream().flatMap(List::stream).toList(), width, COMMON),
        works.stream().map(own -> Spread.of(own, width)).toList());
  }

  /** With no record of the spread over works, the author's texts count as one even work. */
  public Usage usage(int author) {
    double[] none = new double[counts[author].length];
    if (spreads == null) {
      double[] rates = Vectors.widened(counts[author]);
      Vectors.divide(rates, lengths[author]);
      return new Usage(rates, none, none, 1, lengths[author], 1 / lengths[author]);
    }
    Spread own = spreads.get(author);
    return new Usage(
        Vectors.widened(own.rates),
        Vectors.widened(own.variances),
        none,
        own.works,
        lengths[author],
        own.noise);
  }

  int width() {
    return counts[0].length;
  }

  /** All of an author's passages as one. */
  Passage whole(int author) {
    return new Passage(SparseRow.of(Vectors.widened(counts[author])), (int) lengths[author], "");
  }

  /** The rates of the common columns that a new text by an author should have. */
  double[] expected(int author, Passage heldOut) {
    double all = Arrays.stream(lengths).sum() - heldOut.length();
    double[] expected = new double[common.length];
    for (int j = 0; j < common.length; j++) {
      double without = heldOut.counts().get(common[j]);
      double pooled = -without;
      for (float[] own : counts) {
        pooled += own[common[j]];
      }
      double prior = PRIOR_LENGTH * (Math.max(0, pooled) + LEAST_COUNT) / all;
      double count = Math.max(0, counts[author][common[j]] - without);
      expected[j] = (count + prior) / (lengths[author] - heldOut.length() + PRIOR_LENGTH);
    }
    return expected;
  }

  /**
   * The Poisson divergence Σ x ln(x / e) − x + e of a text's rates from the expected. The scores
   * only compare authors, so it takes this to notice a text that is no prose of their kind at all.
   */
  double distance(Passage text, double[] expected) {
    double sum = 0;
    for (int j = 0; j < common.length; j++) {
      double rate = text.counts().get(common[j]) / Math.max(1, text.length());
      sum += (rate > 0 ? rate * FastMath.log(rate / expected[j]) : 0) - rate + expected[j];
    }
    return sum;
  }
}
