package org.stylotrim.stylometry.attribute.profile;

import java.util.List;

/**
 * What the kept passages of one known text say about each column.
 *
 * @param scatter the sum over passages of the squared departure from the text's rate, times length
 */
public record TextTally(
    ProfiledText text, float[] counts, float[] scatter, int passages, long length) {
  static TextTally of(ProfiledText text, List<CountedPassage> kept) {
    double[] sums = new double[text.width()];
    double[] squares = new double[text.width()];
    long length = 0;
    for (CountedPassage passage : kept) {
      passage.addTo(sums);
      for (int i = 0; i < passage.columns().length; i++) {
        double count = passage.counts()[i];
        squares[passage.columns()[i]] += count * count / passage.length();
      }
      length += passage.length();
    }
    float[] counts = new float[sums.length];
    float[] scatter = new float[sums.length];
    for (int j = 0; j < sums.length && length > 0; j++) {
      counts[j] = (float) sums[j];
      scatter[j] = (float) Math.max(0, squares[j] - sums[j] * sums[j] / length);
    }
    return new TextTally(text, counts, scatter, kept.size(), length);
  }

  public double trimmedShare() {
    return 1 - (double) length / text.length();
  }
}
