package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbered groups, against which others are priced many at a time. If phi is quadratic, merging A
 * and B costs W(A) W(B) / (W(A) + W(B)) d(mean A, mean B), and a {@link Shortlist} rules out most
 * pairs of a large table beforehand.
 */
final class MergeTable {
  /** Enough askers to keep the kernel busy, and few enough for their scores to stay in cache. */
  static final int BATCH = 32;

  /** Below this share of its terms, a divergence is only rounding. */
  private static final double ROUNDING = 1e-13;

  /** The pairs that one task prices. */
  private static final int TASK = 64;

  private final Points points;
  private final Workers workers;
  private final boolean quadratic;
  private final @Nullable Shortlist shortlist;

  /** By number; null once removed. */
  private final List<@Nullable Group> groups = new ArrayList<>();

  /** At most {@code 2 * size} groups are ever added, and {@code size} held at once. */
  MergeTable(Points points, int size, Workers workers) {
    this.points = points;
    this.workers = workers;
    quadratic = points.fitted.quadratic();
    shortlist = quadratic && size > 4 * Partners.MOST ? new Shortlist(points, size) : null;
  }

  /** Returns the group's number: how many were added before it. */
  int add(Group group) {
    if (shortlist != null) {
      shortlist.add(end(), group);
    }
    groups.add(group);
    return end() - 1;
  }

  Group remove(int number) {
    if (shortlist != null) {
      shortlist.remove(number);
    }
    return Objects.requireNonNull(groups.set(number, null));
  }

  boolean holds(int number) {
    return groups.get(number) != null;
  }

  Group get(int number) {
    return Objects.requireNonNull(groups.get(number));
  }

  /** The number that the next group will get. */
  int end() {
    return groups.size();
  }

  /** For each asker, its cheapest partners among the groups numbered below its limit. */
  Partners[] partners(List<Group> askers, int[] limits) {
    int[][] candidates =
        shortlist != null
            ? shortlist.candidates(askers, limits, workers)
            : Arrays.stream(limits)
                .mapToObj(limit -> IntStream.range(0, limit).filter(this::holds).toArray())
                .toArray(int[][]::new);
    List<ToDoubleFunction<Group>> prices = askers.stream().map(this::price).toList();
    double[][] rises = new double[askers.size()][];
    Arrays.setAll(rises, a -> new double[candidates[a].length]);
    int longest = Arrays.stream(rises).mapToInt(row -> row.length).max().orElse(0);
    int parts = (longest + TASK - 1) / TASK;
    workers
        .forWork((quadratic ? 4L : 100L) * longest * askers.size() * points.dimension())
        .forEach(
            parts * askers.size(),
            task -> {
              int a = task / parts;
              int from = task % parts * TASK;
              for (int at = from; at < Math.min(from + TASK, rises[a].length); at++) {
                rises[a][at] = prices.get(a).applyAsDouble(get(candidates[a][at]));
              }
            });
    Partners[] partners = new Partners[askers.size()];
    for (int a = 0; a < partners.length; a++) {
      partners[a] = new Partners();
      // Nearest in number first, so that tied groups do not all list the same few partners.
      for (int at = rises[a].length - 1; at >= 0; at--) {
        partners[a].offer(candidates[a][at], rises[a][at]);
      }
    }
    return partners;
  }

  /** Adds to an asker's list the groups from number {@code from} on. */
  void extend(Partners partners, Group asker, int from) {
    ToDoubleFunction<Group> price = price(asker);
    IntStream.range(from, end())
        .filter(this::holds)
        .forEach(number -> partners.offer(number, price.applyAsDouble(get(number))));
  }

  private ToDoubleFunction<Group> price(Group asker) {
    if (!quadratic) {
      return asker::quickRise;
    }
    Tangent tangent = points.fitted.tangent(asker.mean());
    return group -> {
      double divergence = tangent.offset() - dot(group.mean(), tangent.slope()) + group.phi;
      return divergence <= ROUNDING * group.phi
          ? 0
          : Group.jointWeight(asker.weight, group.weight) * divergence;
    };
  }

  /** Four independent sums hide the latency of addition. */
  private static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < a.length - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < a.length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
