package org.stylotrim.stylometry.attribute.ngram;

import java.util.List;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;

/**
 * Inverse document frequency (Spärck Jones 1972): a column that d of n passages have weighs 1 +
 * ln((1 + n) / (1 + max(d, 1))). So what only one known text has weighs the same as what none has,
 * and a held-out text is treated like a new one.
 */
public record InverseFrequencies(float[] weights) {
  /** Counts the passages that have each of {@code width} columns. */
  public static InverseFrequencies of(List<FeatureVector> passages, int width) {
    int[] holders = FeatureVector.holders(passages, width);
    int count = passages.size();
    float[] byHolders = new float[count + 1];
    for (int d = 0; d <= count; d++) {
      byHolders[d] = (float) (1 + StrictMath.log((1.0 + count) / (1 + Math.max(d, 1))));
    }
    float[] weights = new float[width];
    for (int j = 0; j < width; j++) {
      weights[j] = byHolders[holders[j]];
    }
    return new InverseFrequencies(weights);
  }

  /** The weighted vector, at unit length. */
  public FeatureVector weigh(FeatureVector vector) {
    float[] values = vector.values().clone();

    for (int i = 0; i < values.length; i++) {
      values[i] *= weights[vector.columns()[i]];
    }
    return new FeatureVector(vector.columns(), values).normalise();
  }
}
