package org.stylotrim.stylometry.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Operations on groups of sources, each an array of source numbers. */
public final class IndexSets {
  private IndexSets() {}

  /** The groups into which {@code labels}, counted from 0, put {@code members}. */
  public static List<int[]> of(int[] members, int[] labels) {
    return IntStream.rangeClosed(0, Arrays.stream(labels).max().orElse(-1))
        .mapToObj(
            group ->
                IntStream.range(0, members.length)
                    .filter(i -> labels[i] == group)
                    .map(i -> members[i])
                    .toArray())
        .toList();
  }

  public static int[] union(List<int[]> groups) {
    return groups.stream().flatMapToInt(Arrays::stream).sorted().toArray();
  }

  public static int[] without(int[] group, int... removed) {
    BitSet gone = new BitSet();
    Arrays.stream(removed).forEach(gone::set);
    return Arrays.stream(group).filter(source -> !gone.get(source)).toArray();
  }

  /** The indices of {@code scores} from the highest to the lowest; ties keep their order. */
  public static int[] descending(double[] scores) {
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted((a, b) -> Double.compare(scores[b], scores[a]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** At most {@code most} members, evenly spaced. */
  public static int[] spread(int[] group, int most) {
    return group.length <= most
        ? group
        : IntStream.range(0, most)
            .map(i -> group[(int) ((long) i * group.length / most)])
            .toArray();
  }
}
