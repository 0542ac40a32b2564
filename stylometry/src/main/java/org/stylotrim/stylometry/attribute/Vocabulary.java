package org.stylotrim.stylometry.attribute;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The choice of features from known texts. */
final class Vocabulary {
  static final int LARGEST = 3000;

  // Eighty essays support about 600 features, and a shelf of novels all of the largest.
  private static final double PER_ROOT_OF_LENGTH = 1.5;
  private static final int SMALLEST = 50;

  private Vocabulary() {}

  /**
   * The columns with the highest sum over texts of the root of their count, by which a name that
   * fills one book ranks below a word that all books use.
   *
   * @param top how many, or 0 to suit the amount of text
   */
  static int[] choose(List<Tally> tallies, int top) {
    double[] spread = new double[tallies.get(0).counts().length];
    long length = 0;
    for (Tally tally : tallies) {
      float[] counts = tally.counts();
      for (int j = 0; j < spread.length; j++) {
        spread[j] += Math.sqrt(counts[j]);
      }
      length += tally.length();
    }
    double suited =
        Math.max(SMALLEST, Math.min(LARGEST, PER_ROOT_OF_LENGTH * Math.sqrt((double) length)));
    return highest(spread, top > 0 ? top : (int) suited);
  }

  /** The places of at most {@code count} highest positive scores, in ascending order of place. */
  static int[] highest(double[] scores, int count) {
    int[] places =
        IntStream.range(0, scores.length)
            .filter(j -> scores[j] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -scores[j]))
            .limit(count)
            .mapToInt(Integer::intValue)
            .toArray();
    Arrays.sort(places);
    return places;
  }
}
