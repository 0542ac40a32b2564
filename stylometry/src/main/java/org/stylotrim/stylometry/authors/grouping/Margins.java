package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.special.Erf;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.VerdictStrength;

/** How much more each source is like the rest of its group than like another, column by column. */
final class Margins {
  private final IntFunction<double[]> vectors;
  private final int[] groups;
  private final int[] sizes;
  private final double[][] sums;

  /**
   * @param margin the silhouette, in cosine distance
   * @param stability the share of bootstrap samples of the columns in which the margin stays
   *     positive, by the normal approximation
   */
  record Margin(double margin, double stability) {}

  /** {@code vectors} gives a source's direction of style. */
  Margins(IntFunction<double[]> vectors, int[] groups) {
    this.vectors = vectors;
    this.groups = groups;
    sizes = IndexSets.sizes(groups);
    sums = new double[sizes.length][0];
    for (int source = 0; source < groups.length; source++) {
      int group = groups[source];
      if (group >= 0 && sums[group].length == 0) {
        sums[group] = vectors.apply(source);
      } else if (group >= 0) {
        Vectors.addScaled(sums[group], 1, vectors.apply(source));
      }
    }
  }

  /** For each source, the other group with the highest mean similarity to it, or -1 if none. */
  static int[] nearestGroups(double[][] similarities, int[] groups) {
    List<int[]> members = IndexSets.of(groups);
    int[] nearest = new int[groups.length];
    for (int i = 0; i < groups.length; i++) {
      double best = Double.NEGATIVE_INFINITY;
      nearest[i] = -1;
      for (int g = 0; g < members.size(); g++) {
        int[] group = members.get(g);
        // Numbers may be skipped, and a group of none has no mean.
        double mean =
            g == groups[i] ? Double.NaN : Vectors.sumAt(similarities[i], group) / group.length;
        if (mean > best) {
          best = mean;
          nearest[i] = g;
        }
      }
    }
    return nearest;
  }

  /** For a source that is not alone in its group. */
  Margin over(int source, int next) {
    double[] x = vectors.apply(source);
    int group = groups[source];
    double[] own = new double[x.length];
    Arrays.setAll(own, j -> (sums[group][j] - x[j]) / (sizes[group] - 1));
    double[] leads = new double[x.length];
    Arrays.setAll(leads, j -> x[j] * (own[j] - sums[next][j] / sizes[next]));
    double cosine = Vectors.dot(x, own);
    double lead = cosine - Vectors.dot(x, sums[next]) / sizes[next];
    double variance = Vectors.dot(leads, leads) - lead * lead / x.length;
    return new Margin(
        VerdictStrength.margin(1 - cosine, 1 - cosine + lead),
        Erf.erfc(-lead / Math.sqrt(2 * Math.max(variance, Double.MIN_NORMAL))) / 2);
  }
}
