package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.Vectors;

/**
 * Local search on a partition of sources. A tree never undoes an early merge, so this moves single
 * sources, and trades the cheapest merge of two groups for the best split of a third, for as long
 * as the sum of squares falls. Every source weighs the same: by chunks, a prolific author would be
 * split while two small ones merged.
 */
final class SplitMerge {
  private static final double TOLERANCE = 1e-9;

  private final double[][] distances;
  private final int[] labels;
  private final int[] sizes;
  // For each group: every item's total distance to its members, and the total over its pairs.
  private final double[][] toGroup;
  private final double[] within;

  private SplitMerge(double[][] distances, int[] start, int k) {
    this.distances = distances;
    labels = start.clone();
    sizes = new int[k];
    toGroup = new double[k][start.length];
    within = new double[k];
    for (int i = 0; i < start.length; i++) {
      enter(i, start[i]);
    }
  }

  /** A partition into the same {@code k} groups, none empty, that costs no more than the start. */
  static int[] improve(double[][] squaredDistances, int[] start, int k) {
    SplitMerge search = new SplitMerge(squaredDistances, start, k);
    boolean changed = k > 1;
    while (changed) {
      changed = search.moveItems() || search.splitAndMerge();
    }
    return search.labels;
  }

  private void enter(int item, int group) {
    within[group] += toGroup[group][item];
    Vectors.addScaled(toGroup[group], 1, distances[item]);
    sizes[group]++;
    labels[item] = group;
  }

  private void move(int item, int group) {
    int from = labels[item];
    within[from] -= toGroup[from][item];
    Vectors.addScaled(toGroup[from], -1, distances[item]);
    sizes[from]--;
    enter(item, group);
  }

  private double cost(int group) {
    return within[group] / sizes[group];
  }

  private boolean moveItems() {
    boolean moved = false;
    for (int item = 0; item < labels.length; item++) {
      int from = labels[item];
      if (sizes[from] == 1) {
        continue;
      }
      int best = from;
      double least = cost(from) - (within[from] - toGroup[from][item]) / (sizes[from] - 1);
      for (int to = 0; to < sizes.length; to++) {
        double added = (within[to] + toGroup[to][item]) / (sizes[to] + 1) - cost(to);
        if (to != from && added < least - TOLERANCE) {
          least = added;
          best = to;
        }
      }
      if (best != from) {
        move(item, best);
        moved = true;
      }
    }
    return moved;
  }

  private record Split(int group, int[] leaving, double gain) {}

  private boolean splitAndMerge() {
    List<int[]> groups = IndexSets.of(IntStream.range(0, labels.length).toArray(), labels);
    // The three best splits include the best one outside any pair.
    List<Split> splits =
        IntStream.range(0, sizes.length)
            .filter(group -> sizes[group] > 1)
            .mapToObj(group -> split(group, groups.get(group)))
            .sorted((a, b) -> Double.compare(b.gain(), a.gain()))
            .limit(3)
            .toList();
    for (int a = 0; a < sizes.length; a++) {
      for (int b = 0; b < a; b++) {
        double[] toB = toGroup[b];
        double across = Arrays.stream(groups.get(a)).mapToDouble(item -> toB[item]).sum();
        double loss = (within[a] + within[b] + across) / (sizes[a] + sizes[b]) - cost(a) - cost(b);
        for (Split split : splits) {
          if (split.group() != a && split.group() != b && split.gain() > loss + TOLERANCE) {
            for (int item : groups.get(a)) {
              move(item, b);
            }
            for (int item : split.leaving()) {
              move(item, a);
            }
            return true;
          }
        }
      }
    }
    return false;
  }

  private Split split(int group, int[] members) {
    double[][] among =
        Arrays.stream(members)
            .mapToObj(a -> Arrays.stream(members).mapToDouble(b -> distances[a][b]).toArray())
            .toArray(double[][]::new);
    SplitMerge halves = new SplitMerge(among, new WardTree(among).cut(2), 2);
    halves.moveItems();
    double gain = cost(group) - halves.cost(0) - halves.cost(1);
    return new Split(group, IndexSets.of(members, halves.labels).get(1), gain);
  }
}
