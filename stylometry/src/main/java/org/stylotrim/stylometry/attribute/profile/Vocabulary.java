package org.stylotrim.stylometry.attribute.profile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stylotrim.corpus.count.FeatureRanking;

/** The choice of features from known texts. */
public final class Vocabulary {
  public static final int LARGEST = 3000;

  // Eighty essays support about 600 features, and a shelf of novels all of the largest.
  private static final double PER_ROOT_OF_LENGTH = 1.5;
  private static final int SMALLEST = 50;

  private Vocabulary() {}

  /**
   * The most widespread columns, in ascending order.
   *
   * @param top how many, or 0 to suit the amount of text
   */
  static int[] choose(List<TextTally> tallies, int top) {
    FeatureRanking ranking = new FeatureRanking(tallies.get(0).counts().length);
    long length = 0;
    for (TextTally tally : tallies) {
      float[] counts = tally.counts();
      for (int j = 0; j < counts.length; j++) {
        ranking.add(j, counts[j]);
      }
      length += tally.length();
    }
    double suited =
        Math.max(SMALLEST, Math.min(LARGEST, PER_ROOT_OF_LENGTH * Math.sqrt((double) length)));
    return mostWidespread(ranking, top > 0 ? top : (int) suited);
  }

  /** At most {@code count} columns, in ascending order. */
  static int[] mostWidespread(FeatureRanking ranking, int count) {
    int[] places = ranking.mostWidespread(count, 1, Comparator.naturalOrder());
    Arrays.sort(places);
    return places;
  }
}
