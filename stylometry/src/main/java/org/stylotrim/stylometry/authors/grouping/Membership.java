package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stylotrim.result.Doubt;
import org.stylotrim.stylometry.math.IndexSets;

/**
 * What the model thinks of one source's place in a partition.
 *
 * @param probability that it shares an author: with a member of its group taken at random or, if it
 *     is alone or an outlier, with any source
 */
record Membership(double probability, boolean doubtful) {
  /**
   * A source shares an author if it is no stranger and the true cut joins it. A verdict is also
   * doubtful if the partition parts a source from most of the group that the data gave it.
   *
   * @param sampled the ascending sources of the tree
   */
  static List<Membership> of(int[] groups, int[] sampled, AuthorPartition authors) {
    int[] sizes = IndexSets.sizes(groups);
    int[] inOwn = companions(authors.groups(), authors.groups());
    int[] keptFromOwn = companions(groups, authors.groups());
    double[] together = together(groups, sampled, authors.posterior());
    return IntStream.range(0, groups.length)
        .mapToObj(
            s -> {
              boolean alone = groups[s] < 0 || sizes[groups[s]] == 1;
              double p = alone ? authors.accompanied(s) : together[s] * (1 - authors.misfit(s));
              boolean parted = 2 * keptFromOwn[s] < inOwn[s];
              return new Membership(p, parted || (alone ? 1 - p : p) < Doubt.THRESHOLD);
            })
        .toList();
  }

  /** A source that is not in the tree, or has no companion there, takes the mean of its group. */
  private static double[] together(int[] groups, int[] sampled, CutPosterior posterior) {
    List<int[]> places = IndexSets.of(IndexSets.pick(groups, sampled));
    double[] means =
        places.stream()
            .mapToDouble(
                group ->
                    IntStream.of(group)
                        .mapToDouble(place -> posterior.together(place, group))
                        .average()
                        .orElse(0))
            .toArray();
    double[] together = new double[groups.length];
    for (int s = 0; s < groups.length; s++) {
      if (groups[s] >= 0 && groups[s] < means.length) {
        int place = Arrays.binarySearch(sampled, s);
        int[] group = places.get(groups[s]);
        together[s] =
            place < 0 || group.length == 1
                ? means[groups[s]]
                : posterior.together(place, IndexSets.without(group, place));
      }
    }
    return together;
  }

  /** For each source, how many others are with it in both partitions. */
  private static int[] companions(int[] first, int[] second) {
    Map<List<Integer>, Integer> together = new HashMap<>();
    IntFunction<List<Integer>> cell = s -> List.of(first[s] < 0 ? -1 - s : first[s], second[s]);
    IntStream.range(0, first.length).forEach(s -> together.merge(cell.apply(s), 1, Integer::sum));
    return IntStream.range(0, first.length)
        .map(s -> together.getOrDefault(cell.apply(s), 1) - 1)
        .toArray();
  }
}
