package org.stylotrim.stylometry.attribute.learn;

import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.attribute.ngram.NgramFamily;

/** One way of seeing a passage as a vector. Each view has a ridge regression of its own. */
public enum View {
  /** The counts of words, marks and pairs, in the metric of the style model. */
  STYLE(null, 0.05, 1),
  /** See {@link NgramFamily#WORDING}. */
  WORDING(NgramFamily.WORDING, 0.05, 1),
  /** See {@link NgramFamily#SHAPES}. Its few common columns need a firmer penalty. */
  SHAPES(NgramFamily.SHAPES, 0.5, 0.4);

  private final @Nullable NgramFamily ngrams;

  /** The ridge penalty, as a share of the variance of the rows. */
  final double penalty;

  /** What it is worth beside the others on most corpora. */
  final double usualWeight;

  View(@Nullable NgramFamily ngrams, double penalty, double usualWeight) {
    this.ngrams = ngrams;
    this.penalty = penalty;
    this.usualWeight = usualWeight;
  }

  int width(int columns) {
    return ngrams == null ? columns : ngrams.width();
  }
}
