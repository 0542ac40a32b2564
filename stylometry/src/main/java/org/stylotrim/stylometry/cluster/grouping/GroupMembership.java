package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.model.CosineDelta;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/** Where any source stands towards a fixed set of groups, judged without its own text. */
final class GroupMembership {
  private static final int MOST_RIVALS = 10;

  private final List<int[]> groups;
  private final int[] groupOf;
  private final CosineDelta directions;
  private final ChiSquareDistance gaps;
  private final OutlierScore strangeness;
  private final double[][] means;
  // Each source's few nearest groups. Resamplings look no further, which spares most of their time.
  private final IntFunction<int[]> rivals;

  GroupMembership(SourceRates profiles, ChiSquareDistance gaps, List<int[]> groups) {
    this.groups = groups;
    this.gaps = gaps;
    groupOf = new int[profiles.sources()];
    Arrays.fill(groupOf, -1);
    for (int g = 0; g < groups.size(); g++) {
      for (int source : groups.get(g)) {
        groupOf[source] = g;
      }
    }
    directions = new CosineDelta(profiles, IndexSets.union(groups));
    strangeness = new OutlierScore(directions, gaps, groups);
    Map<Integer, int[]> known = new ConcurrentHashMap<>();
    rivals = source -> known.computeIfAbsent(source, this::nearestGroups);
    means = groups.stream().map(directions::mean).toArray(double[][]::new);
  }

  private GroupMembership(GroupMembership whole, SourceRates resampled) {
    groups = whole.groups;
    groupOf = whole.groupOf;
    rivals = whole.rivals;
    gaps = whole.gaps.over(resampled);
    directions = new CosineDelta(resampled, IndexSets.union(groups));
    strangeness = whole.strangeness.over(directions, gaps);
    means = groups.stream().map(directions::mean).toArray(double[][]::new);
  }

  /** The same groups, seen through resampled profiles. */
  GroupMembership over(SourceRates resampled) {
    return new GroupMembership(this, resampled);
  }

  List<int[]> groups() {
    return groups;
  }

  /** The group that {@code source} helps to define, or -1. */
  int groupOf(int source) {
    return groupOf[source];
  }

  /** The mean cosine distance to the group's other members; infinite if it has none. */
  double distance(int source, int group) {
    double[] own = directions.of(source);
    double cosine = Vectors.dot(own, means[group]);
    int size = groups.get(group).length;
    if (groupOf[source] != group) {
      return 1 - cosine;
    }
    return size == 1
        ? Double.POSITIVE_INFINITY
        : 1 - (cosine * size - Vectors.dot(own, own)) / (size - 1);
  }

  private int[] nearestGroups(int source) {
    double[] closeness =
        IntStream.range(0, groups.size()).mapToDouble(g -> -distance(source, g)).toArray();
    return Arrays.stream(IndexSets.descending(closeness)).limit(MOST_RIVALS).toArray();
  }

  /** The nearest group other than {@code except}, or -1 if there is none. */
  int nearest(int source, int except) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int group : rivals.apply(source)) {
      double distance = group == except ? Double.POSITIVE_INFINITY : distance(source, group);
      if (distance < least) {
        least = distance;
        nearest = group;
      }
    }
    return nearest;
  }

  /** The source's own group if it has one, else the nearest. */
  int home(int source) {
    return groupOf[source] >= 0 ? groupOf[source] : nearest(source, -1);
  }

  double outlierScore(int source, int group) {
    return strangeness.of(source, group);
  }

  boolean isPlainlyAtHome(int source, int group) {
    return strangeness.isPlainlyAtHome(source, group);
  }

  /** The members of a group that do not belong in it. */
  int[] strangers(int group) {
    return Arrays.stream(groups.get(group)).filter(s -> outlierScore(s, group) > 1).toArray();
  }
}
