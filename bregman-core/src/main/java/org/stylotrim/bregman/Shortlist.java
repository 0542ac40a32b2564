package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Brackets the prices of Ward's merges by a matrix product in single precision, as {@link Screen}
 * does losses, and so names the few groups that could be among an asker's {@link Partners}.
 */
final class Shortlist {
  private static final int BLOCK = 512;

  private final Points points;
  private final Tangent origin;

  /** Each slot's mean - m, by block, column and slot. Slots are in the order of their numbers. */
  private final List<float[][]> blocks = new ArrayList<>();

  // By slot: the group's number, its weight, |mean - m| and d(mean, m).
  private final int[] numbers;
  private final double[] weights;
  private final double[] norms;
  private final double[] fromOrigin;

  private final BitSet removed = new BitSet();
  private int used;
  private int vacant;

  Shortlist(Points points, int size) {
    this.points = points;
    origin = points.fitted.tangent(points.overallMean);
    numbers = new int[2 * size];
    weights = new double[2 * size];
    norms = new double[2 * size];
    fromOrigin = new double[2 * size];
  }

  void add(int number, Group group) {
    if (vacant > used / 8) {
      compact();
    }
    if (used == blocks.size() * BLOCK) {
      blocks.add(new float[points.dimension()][BLOCK]);
    }
    float[][] columns = blocks.get(used / BLOCK);
    double[] mean = group.mean();
    double squares = 0;
    for (int j = 0; j < mean.length; j++) {
      double centred = mean[j] - origin.centre()[j];
      columns[j][used % BLOCK] = (float) centred;
      squares += centred * centred;
    }
    numbers[used] = number;
    weights[used] = group.weight;
    norms[used] = Math.sqrt(squares);
    fromOrigin[used++] = origin.divergence(mean, group.phi);
  }

  void remove(int number) {
    removed.set(number);
    vacant++;
  }

  private void compact() {
    int[] from = new int[used];
    int kept = 0;
    for (int slot = 0; slot < used; slot++) {
      if (!removed.get(numbers[slot])) {
        numbers[kept] = numbers[slot];
        weights[kept] = weights[slot];
        norms[kept] = norms[slot];
        fromOrigin[kept] = fromOrigin[slot];
        from[kept++] = slot;
      }
    }
    float[][] column = new float[blocks.size()][];
    for (int j = 0; j < points.dimension(); j++) {
      for (int block = 0; block < column.length; block++) {
        column[block] = blocks.get(block)[j];
      }
      for (int slot = 0; slot < kept; slot++) {
        column[slot / BLOCK][slot % BLOCK] = column[from[slot] / BLOCK][from[slot] % BLOCK];
      }
    }
    used = kept;
    vacant = 0;
    blocks.subList((used + BLOCK - 1) / BLOCK, blocks.size()).clear();
  }

  /** For each asker, in rising order, numbers below its limit that include all the cheapest. */
  int[][] candidates(List<Group> askers, int[] limits, Workers workers) {
    float[][] slopes = new float[askers.size()][points.dimension() + FloatKernel.PADDING];
    double[] steepness = new double[askers.size()];
    for (int a = 0; a < slopes.length; a++) {
      double[] slope = points.fitted.tangent(askers.get(a).mean()).slope();
      steepness[a] = FloatKernel.difference(slope, origin.slope(), slopes[a]);
    }
    int end = slotsBelow(Arrays.stream(limits).max().orElse(0));
    float[][][] scores = new float[(end + BLOCK - 1) / BLOCK][askers.size()][BLOCK];
    Workers team = workers.forWork((long) end * askers.size() * points.dimension());
    team.forEach(
        scores.length, block -> FloatKernel.subtract(scores[block], blocks.get(block), slopes));
    int[][] candidates = new int[askers.size()][];
    team.forEach(
        askers.size(),
        a -> candidates[a] = select(askers.get(a), steepness[a], scores, a, slotsBelow(limits[a])));
    return candidates;
  }

  /** Drops each group whose least possible price is above the greatest of enough others. */
  private int[] select(Group asker, double steepness, float[][][] scores, int a, int end) {
    double offset = origin.divergence(asker.mean(), asker.phi);
    double errorPerNorm = FloatKernel.relativeError(points.dimension()) * steepness;
    double[] least = new double[end];
    Partners surely = new Partners();
    for (int slot = 0; slot < end; slot++) {
      if (removed.get(numbers[slot])) {
        least[slot] = Double.NaN;
      } else if (norms[slot] + steepness < FloatKernel.LARGEST_NORM) {
        double weight = Group.jointWeight(asker.weight, weights[slot]);
        double divergence = offset + fromOrigin[slot] + scores[slot / BLOCK][a][slot % BLOCK];
        double error = errorPerNorm * norms[slot] + FloatKernel.UNDERFLOW;
        least[slot] = weight * (divergence - error);
        surely.offer(slot, weight * Math.max(0, divergence + error));
      }
    }
    double bound = surely.rise(surely.size());
    int[] candidates = new int[end];
    int count = 0;
    for (int slot = 0; slot < end; slot++) {
      if (least[slot] <= bound) {
        candidates[count++] = numbers[slot];
      }
    }
    return Arrays.copyOf(candidates, count);
  }

  private int slotsBelow(int number) {
    int found = Arrays.binarySearch(numbers, 0, used, number);
    return found >= 0 ? found : -found - 1;
  }
}
