package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import org.stylotrim.stylometry.model.IndexSets;

/**
 * The two halves of each source's silhouette (Rousseeuw 1987), for any similarity. A source never
 * counts towards its own group's mean, or it would always look at home.
 *
 * @param own the mean similarity to the rest of its group, or 0 if it is alone
 * @param other the highest mean similarity to another group, or 0 if there is none
 * @param next that group, or -1
 * @param sizes of each source's group
 */
record Cohesion(double[] own, double[] other, int[] next, int[] sizes) {
  /** {@code groups} are numbered from 0, and some numbers may be unused. */
  static Cohesion of(double[][] similarities, int[] groups) {
    return of(similarities, groups, 1);
  }

  /** The same for distances: the next group is the one with the lowest mean. */
  static Cohesion ofDistances(double[][] distances, int[] groups) {
    return of(distances, groups, -1);
  }

  private static Cohesion of(double[][] similarities, int[] groups, int sign) {
    int n = groups.length;
    int[] counts = IndexSets.sizes(groups);
    Cohesion found = new Cohesion(new double[n], new double[n], new int[n], new int[n]);
    double[] sums = new double[counts.length];
    for (int i = 0; i < n; i++) {
      Arrays.fill(sums, 0);
      for (int j = 0; j < n; j++) {
        sums[groups[j]] += j == i ? 0 : similarities[i][j];
      }
      found.sizes[i] = counts[groups[i]];
      found.own[i] = sums[groups[i]] / Math.max(1, found.sizes[i] - 1);
      found.next[i] = -1;
      for (int g = 0; g < counts.length; g++) {
        if (g != groups[i]
            && counts[g] > 0
            && (found.next[i] < 0 || sign * (sums[g] / counts[g] - found.other[i]) > 0)) {
          found.next[i] = g;
          found.other[i] = sums[g] / counts[g];
        }
      }
    }
    return found;
  }

  boolean isAlone(int source) {
    return sizes[source] == 1;
  }

  /** How much more it is like its own group than like the next; 0 if it is alone. */
  double lead(int source) {
    return isAlone(source) ? 0 : own[source] - other[source];
  }

  /** The same for a similarity on which 0 means unrelated, so that a rival counts for no less. */
  double leadOverUnrelated(int source) {
    return isAlone(source) ? 0 : own[source] - Math.max(0, other[source]);
  }
}
