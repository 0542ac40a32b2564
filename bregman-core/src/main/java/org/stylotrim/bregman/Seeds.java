package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses centres to start from. */
final class Seeds {
  private Seeds() {}

  /** An independent stream for each task. {@link Random}'s algorithm is fixed by its contract. */
  static Random stream(long seed, long task) {
    return new Random(mix(mix(seed) + task));
  }

  private static long mix(long value) {
    long z = (value + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  static Tangent[] uniform(Points points, int k, Random random) {
    int[] rows = IntStream.range(0, points.size()).toArray();
    Tangent[] centres = new Tangent[k];
    for (int c = 0; c < k; c++) {
      int pick = c + random.nextInt(rows.length - c);
      centres[c] = points.fitted.tangent(points.row(rows[pick]));
      rows[pick] = rows[c];
    }
    return centres;
  }

  /** Greedy k-means++ (Arthur and Vassilvitskii) on the trimmed cost. */
  static Tangent[] plusPlus(Points points, int k, int keep, Random random, Workers workers) {
    double[] loss = new double[points.size()];
    Arrays.fill(loss, Double.POSITIVE_INFINITY);
    Tangent[] centres = new Tangent[k];
    int tries = 2 + (int) StrictMath.log(k);
    int company = company(keep, k, random);
    for (int c = 0; c < k; c++) {
      centres[c] = next(points, loss, keep, c == 0 ? 1 : tries, company, random, workers);
    }
    return centres;
  }

  /**
   * Draws candidates in proportion to their loss, capped at the trimming boundary so that an
   * outlier is no likelier than the worst kept point. Returns the one that lowers the trimmed cost
   * most, and lowers {@code loss} to match.
   */
  static Tangent next(
      Points points,
      double[] loss,
      int keep,
      int tries,
      int company,
      Random random,
      Workers workers) {
    double cap = Selection.cut(loss, keep).value();
    Tangent[] candidates = new Tangent[tries];
    Arrays.setAll(candidates, t -> points.seedAt(draw(loss, cap, random)));
    double[][] losses = points.divergencesTo(candidates, workers);
    if (company > 1) {
      for (int t = 0; t < tries; t++) {
        candidates[t] = gather(points, losses[t], loss, cap, company);
      }
      losses = points.divergencesTo(candidates, workers);
    }
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int t = 0; t < tries; t++) {
      for (int i = 0; i < loss.length; i++) {
        losses[t][i] = Math.min(loss[i], points.weights[i] * losses[t][i]);
      }
      double cost = trimmedSum(losses[t], keep);
      if (cost < lowest) {
        lowest = cost;
        best = t;
      }
    }
    System.arraycopy(losses[best], 0, loss, 0, loss.length);
    return candidates[best];
  }

  /**
   * How many points to average into a new centre, from 1 to half a cluster. With many columns, one
   * point is too noisy to win any other from a centre that is already a mean.
   */
  static int company(int keep, int k, Random random) {
    return 1 + random.nextInt(Math.max(1, keep / (2 * k)));
  }

  /** The mean of the points that a candidate wins, or most nearly wins, from the other centres. */
  private static Tangent gather(
      Points points, double[] divergences, double[] loss, double cap, int company) {
    double[] regret = new double[loss.length];
    for (int i = 0; i < regret.length; i++) {
      double now = Math.min(loss[i], cap);
      regret[i] = points.weights[i] * divergences[i] - (now < Double.POSITIVE_INFINITY ? now : 0);
    }
    Sums sums = new Sums(points, 1);
    for (int i : Selection.smallest(regret, company)) {
      sums.move(i, Clustering.TRIMMED, 0);
    }
    return points.fitted.tangent(sums.mean(0));
  }

  private static int draw(double[] loss, double cap, Random random) {
    double total = 0;
    for (double value : loss) {
      total += Math.min(value, cap);
    }
    if (total == 0 || total == Double.POSITIVE_INFINITY) {
      return random.nextInt(loss.length);
    }
    double left = random.nextDouble() * total;
    for (int i = 0; i < loss.length; i++) {
      left -= Math.min(loss[i], cap);
      if (left < 0) {
        return i;
      }
    }
    return loss.length - 1;
  }

  static double trimmedSum(double[] loss, int keep) {
    Selection.Cut cut = Selection.cut(loss, keep);
    double sum = cut.value() * cut.ties();
    for (double value : loss) {
      sum += value < cut.value() ? value : 0;
    }
    return sum;
  }
}
