package org.stylotrim.stylometry.authors.grouping;

import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.RobustStatistics;
import org.stylotrim.stylometry.math.Vectors;

/** The evidence that no other source has a source's author, which a tree cannot show. */
final class Strangers {
  private Strangers() {}

  /**
   * Of the log odds, for each source and its group or, if it is alone, the nearest. Partial
   * correlations need other groups to be set against. So the greater that group's share of the
   * corpus, the less their sum counts, and the more the source's mean ratio against the usual one.
   */
  static double[][] terms(PairRatios pairs, int[] groups) {
    List<int[]> members = IndexSets.of(groups);
    int[] nearest = Margins.nearestGroups(pairs.partials(), groups);
    double[] partials = new double[groups.length];
    double[] shares = new double[groups.length];
    double[] ratios = new double[groups.length];
    for (int i = 0; i < groups.length; i++) {
      int[] own = members.get(groups[i]);
      int[] others = own.length > 1 ? IndexSets.without(own, i) : members.get(nearest[i]);
      shares[i] = others.length / (groups.length - 1.0);
      partials[i] = Vectors.sumAt(pairs.partials()[i], others);
      ratios[i] = Vectors.sumAt(pairs.ratios()[i], others) / others.length;
    }
    double usual = RobustStatistics.median(ratios);
    return IntStream.range(0, groups.length)
        .mapToObj(
            i ->
                new double[] {
                  1, (1 - shares[i]) * partials[i], shares[i] * (ratios[i] - usual), shares[i]
                })
        .toArray(double[][]::new);
  }
}
