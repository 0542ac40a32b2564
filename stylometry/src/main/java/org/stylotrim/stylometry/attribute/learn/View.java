package org.stylotrim.stylometry.attribute.learn;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.attribute.ngram.NgramFamily;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.VectorSum;
import org.stylotrim.stylometry.model.StyleModel;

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

  /** The mean of the passages' unit vectors, each weighted by its length. */
  FeatureVector vector(List<Passage> passages, StyleModel style) {
    if (passages.size() == 1) {
      return vector(passages.get(0), style);
    }
    VectorSum sum = new VectorSum(width(style.width()));
    float length = Math.max(1, Passage.length(passages));
    passages.forEach(passage -> sum.add(vector(passage, style), passage.length() / length));
    return sum.drain();
  }

  private FeatureVector vector(Passage passage, StyleModel style) {
    return ngrams == null
        ? FeatureVector.dense(style.vector(passage.counts(), Math.max(1, passage.length())))
        : ngrams.vector(passage.text());
  }
}
