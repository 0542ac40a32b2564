package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.math.Sampling;

/**
 * Verification's likelihood ratios, whose scale is set by other writers' texts.
 *
 * @param ratio the natural log of that ratio, for two sources
 */
public record ReferenceRatios(Matrices.Entry ratio) {
  // Each pair takes a millisecond.
  private static final int MOST_SOURCES = 40;

  /** The same for sources that are numbered by their places among {@code sources}. */
  ReferenceRatios among(int[] sources) {
    return new ReferenceRatios((a, b) -> ratio.at(sources[a], sources[b]));
  }

  /** Among an even sample these ratios replace the pairs' own. The rest move by the mean change. */
  PairRatios replaceIn(PairRatios pairs) {
    int[] some = Sampling.systematic(IntStream.range(0, pairs.size()).toArray(), MOST_SOURCES);
    double[][] changes =
        Matrices.symmetric(
            some.length, (i, j) -> ratio.at(some[i], some[j]) - pairs.ratios()[some[i]][some[j]]);
    double mean = Matrices.lower(changes).average().orElseThrow();
    double[][] ratios =
        Matrices.symmetric(
            pairs.size(),
            (a, b) -> {
              int i = Arrays.binarySearch(some, a);
              int j = Arrays.binarySearch(some, b);
              return pairs.ratios()[a][b] + (i < 0 || j < 0 ? mean : changes[i][j]);
            });
    return new PairRatios(pairs.scores(), ratios, pairs.partials());
  }
}
