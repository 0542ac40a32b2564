package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbered groups, against which others are priced many at a time. If phi is quadratic, merging A
 * and B costs W(A) W(B) / (W(A) + W(B)) d(mean A, mean B), so the means are also laid out in blocks
 * for the kernel.
 */
final class MergeTable {
  /** Enough askers to keep the kernel busy, and few enough for their scores to stay in cache. */
  static final int BATCH = 32;

  /** Below this share of its terms, a divergence from the kernel is only rounding. */
  private static final double ROUNDING = 1e-13;

  private final Points points;
  private final Workers workers;
  private final boolean quadratic;
  private final int blockLength;

  /** By number; null once removed. */
  private final List<@Nullable Group> groups = new ArrayList<>();

  /** The number of the group in each slot of the blocks, rising. */
  private final int[] slots;

  private final List<double[][]> blocks = new ArrayList<>();
  private int used;
  private int live;

  /** The table never holds more than {@code capacity} groups at once. */
  MergeTable(Points points, int capacity, Workers workers) {
    this.points = points;
    this.workers = workers;
    quadratic = points.fitted.quadratic();
    slots = new int[2 * capacity];
    blockLength = Math.min(quadratic ? 512 : 32, capacity + capacity / 4);
  }

  /** Returns the group's number: how many were added before it. */
  int add(Group group) {
    if (used - live > live / 8) {
      compact();
    }
    groups.add(group);
    place(groups.size() - 1);
    live++;
    return groups.size() - 1;
  }

  Group remove(int number) {
    live--;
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

  private void place(int number) {
    if (quadratic) {
      if (used == blocks.size() * blockLength) {
        blocks.add(new double[points.dimension()][blockLength]);
      }
      double[][] columns = blocks.get(used / blockLength);
      double[] mean = get(number).mean();
      for (int j = 0, at = used % blockLength; j < mean.length; j++) {
        columns[j][at] = mean[j];
      }
    }
    slots[used++] = number;
  }

  private void compact() {
    int filled = used;
    used = 0;
    for (int slot = 0; slot < filled; slot++) {
      if (holds(slots[slot])) {
        place(slots[slot]);
      }
    }
    if (quadratic) {
      blocks.subList((used + blockLength - 1) / blockLength, blocks.size()).clear();
    }
  }

  /** For each asker, its cheapest partners among the groups numbered below its limit. */
  Partners[] partners(List<Group> askers, int[] limits) {
    int found = Arrays.binarySearch(slots, 0, used, Arrays.stream(limits).max().orElse(0));
    int end = found >= 0 ? found : -found - 1;
    Tangent[] tangents = new Tangent[quadratic ? askers.size() : 0];
    Arrays.setAll(tangents, a -> points.fitted.tangent(askers.get(a).mean()));
    double[][][] rises = new double[(end + blockLength - 1) / blockLength][][];
    workers
        .forWork((quadratic ? 1L : 100L) * end * askers.size() * points.dimension())
        .forEach(rises.length, block -> rises[block] = price(block, askers, tangents, limits));
    Partners[] partners = new Partners[askers.size()];
    for (int a = 0; a < partners.length; a++) {
      partners[a] = new Partners();
      // Nearest in number first, so that tied groups do not all list the same few partners.
      for (int slot = end - 1; slot >= 0; slot--) {
        partners[a].offer(slots[slot], rises[slot / blockLength][a][slot % blockLength]);
      }
    }
    return partners;
  }

  /** The rise for each asker and slot of a block; infinite where there is no partner. */
  private double[][] price(int block, List<Group> askers, Tangent[] tangents, int[] limits) {
    double[][] rises = new double[askers.size()][blockLength];
    if (quadratic) {
      DenseRows.score(blocks.get(block), tangents, rises);
    }
    for (int at = 0, slot = block * blockLength; at < blockLength; at++, slot++) {
      Group group = slot < used ? groups.get(slots[slot]) : null;
      for (int a = 0; a < rises.length; a++) {
        Group asker = askers.get(a);
        rises[a][at] =
            group == null || slots[slot] >= limits[a]
                ? Double.POSITIVE_INFINITY
                : quadratic ? ward(asker, group, rises[a][at]) : asker.quickRise(group);
      }
    }
    return rises;
  }

  /** Adds to an asker's list the groups from number {@code from} on, one at a time. */
  void extend(Partners partners, Group asker, int from) {
    Tangent tangent = quadratic ? points.fitted.tangent(asker.mean()) : null;
    for (int number = from; number < end(); number++) {
      Group group = groups.get(number);
      if (group != null) {
        partners.offer(
            number,
            tangent == null
                ? asker.quickRise(group)
                : ward(
                    asker, group, tangent.offset() - Tangent.dot(group.mean(), tangent.slope())));
      }
    }
  }

  private static double ward(Group asker, Group group, double score) {
    double divergence = score + group.phi;
    return divergence <= ROUNDING * group.phi
        ? 0
        : asker.weight * (group.weight / (asker.weight + group.weight)) * divergence;
  }
}
