package org.stylotrim.stylometry.attribute.ridge;

/**
 * A score for each author that is linear in a vector. The scores of any vector add up to zero.
 *
 * @param weights for each author, one for each column
 * @param mean the mean vector of the known texts, each author counting the same
 */
public record LinearScorer(float[][] weights, double[] intercepts, float[] mean) {
  public double[] scores(FeatureVector vector) {
    int[] columns = vector.columns();
    float[] values = vector.values();
    double[] scores = intercepts.clone();
    for (int a = 0; a < scores.length; a++) {
      float[] own = weights[a];
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += values[i] * own[columns[i]];
      }
      scores[a] += sum;
    }
    return scores;
  }

  /** What a column's departure from the mean adds to an author's lead over a rival. */
  public double contribution(int column, double value, int author, int rival) {
    return (value - mean[column]) * (weights[author][column] - weights[rival][column]);
  }
}
