package org.stylotrim.stylometry.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Operations on groups of sources, each an array of source numbers. */
public final class IndexSets {
  private IndexSets() {}

  /** The members of each group, where {@code labels} count from 0 and a negative one is none. */
  public static List<int[]> of(int[] labels) {
    int[] left = sizes(labels);
    List<int[]> groups = IntStream.of(left).mapToObj(int[]::new).toList();
    for (int i = labels.length - 1; i >= 0; i--) {
      if (labels[i] >= 0) {
        groups.get(labels[i])[--left[labels[i]]] = i;
      }
    }
    return groups;
  }

  /** One more than the highest label. */
  public static int count(int[] labels) {
    return Arrays.stream(labels).max().orElse(-1) + 1;
  }

  public static int[] sizes(int[] labels) {
    int[] sizes = new int[count(labels)];
    Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> sizes[label]++);
    return sizes;
  }

  /** The same groups, numbered from 0 in order of appearance. Negative labels stay. */
  public static int[] renumbered(int[] labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return Arrays.stream(labels)
        .map(label -> label < 0 ? label : numbers.computeIfAbsent(label, l -> numbers.size()))
        .toArray();
  }

  /** The group of each item, where equal keys make a group, from 0 in order of appearance. */
  public static int[] codes(IntStream items, IntFunction<Object> key) {
    Map<Object, Integer> codes = new HashMap<>();
    return items.map(item -> codes.computeIfAbsent(key.apply(item), k -> codes.size())).toArray();
  }

  public static int[] pick(int[] values, int[] places) {
    int[] picked = new int[places.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[places[i]];
    }
    return picked;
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

  /**
   * The indices of at most so many positive scores, the largest first, with no sort of them all.
   */
  public static int[] largest(double[] scores, int most) {
    int[] best = new int[most + 1];
    int found = 0;
    for (int j = 0; j < scores.length; j++) {
      if (scores[j] > (found < most ? 0 : scores[best[most - 1]])) {
        int at = found;
        for (; at > 0 && scores[best[at - 1]] < scores[j]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = j;
        found = Math.min(most, found + 1);
      }
    }
    return Arrays.copyOf(best, found);
  }
}
