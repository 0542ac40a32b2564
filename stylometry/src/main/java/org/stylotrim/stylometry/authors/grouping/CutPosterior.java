package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Logistic;
import org.stylotrim.stylometry.math.Vectors;

/**
 * The probability that each cut of a tree, from one group to a group for each source, gives the
 * authors: a conditional logit (McFadden 1974). It was fitted to the cuts of such trees, and so
 * allows for their groups having been picked as the most alike.
 */
final class CutPosterior {
  private final int size;

  // Each is indexed by the number of groups less one.
  private final double[] probabilities;
  private final int[][] cuts;
  private final double[][] agreements;

  /**
   * In a {@code sample}, sources may lack the companions that they have, so some must be joined.
   */
  CutPosterior(AuthorTree tree, double[] weights, boolean sample) {
    size = tree.size();
    probabilities =
        Logistic.softmax(
            IntStream.rangeClosed(1, sample ? size - 1 : size)
                .mapToDouble(k -> logPrior(size, k) + Vectors.dot(terms(tree, k), weights))
                .toArray());
    cuts = IntStream.rangeClosed(1, probabilities.length).mapToObj(tree::cut).toArray(int[][]::new);
    agreements = agreements(cuts);
  }

  /** Together with the weights of one group and of none joined, which are among the terms. */
  static double logPrior(int size, int k) {
    return k == 1 || k == size ? 0 : -StrictMath.log(size - 2) / 2;
  }

  /** One group has no clarity, so its ratios have a weight of their own. */
  static double[] terms(AuthorTree tree, int k) {
    double one = k == 1 ? 1 : 0;
    return new double[] {
      tree.clarity(k), tree.joins(k), one * tree.joins(k), one, k == tree.size() ? 1 : 0
    };
  }

  /** B-cubed F (Bagga and Baldwin 1998). Cuts are nested, so the finer one has a precision of 1. */
  private static double[][] agreements(int[][] cuts) {
    double[][] sizes = new double[cuts.length][];
    double[][] agreements = new double[cuts.length][cuts.length];
    double[][] inverses = new double[cuts.length][];
    for (int fine = 0; fine < cuts.length; fine++) {
      int[] own = IndexSets.pick(IndexSets.sizes(cuts[fine]), cuts[fine]);
      sizes[fine] = IntStream.of(own).asDoubleStream().toArray();
      inverses[fine] = IntStream.of(own).mapToDouble(m -> 1.0 / m).toArray();
      for (int coarse = 0; coarse <= fine; coarse++) {
        double recall = Vectors.dot(sizes[fine], inverses[coarse]) / own.length;
        agreements[fine][coarse] = 2 * recall / (1 + recall);
        agreements[coarse][fine] = agreements[fine][coarse];
      }
    }
    return agreements;
  }

  /** That there are k authors. */
  double probability(int k) {
    return k > probabilities.length ? 0 : probabilities[k - 1];
  }

  /** The B-cubed F that the cut into k groups can expect against the authors. */
  double expectedAgreement(int k) {
    return Vectors.dot(agreements[k - 1], probabilities);
  }

  /**
   * The number of groups, up to {@code most}, that can expect the highest agreement (Binder 1978).
   * The many fine cuts of a large tree hardly differ, and by their number would outweigh a clear
   * one. So the cuts that both part and join share their probability in proportion to its square.
   */
  int best(int most) {
    double[] between = Arrays.copyOfRange(probabilities, 1, size - 1);
    double factor = Vectors.sum(between) / (Vectors.dot(between, between) + Double.MIN_NORMAL);
    double[] shares = probabilities.clone();
    for (int i = 1; i < size - 1; i++) {
      shares[i] *= shares[i] * factor;
    }
    return 1
        + Vectors.indexOfGreatest(
            Stream.of(agreements)
                .limit(most)
                .mapToDouble(row -> Vectors.dot(row, shares))
                .toArray());
  }

  /** The likeliest number of groups whose cut agrees less than so much with that into k, or 0. */
  int likeliestUnlike(int k, double agreement) {
    return IntStream.rangeClosed(1, probabilities.length)
        .filter(other -> agreements[k - 1][other - 1] < agreement)
        .boxed()
        .max(Comparator.comparingDouble(this::probability))
        .orElse(0);
  }

  /** The probability that a source is joined to one of some others, taken at random. */
  double together(int source, int[] others) {
    double sum = 0;
    for (int other : others) {
      for (int k = 0; k < cuts.length && cuts[k][source] == cuts[k][other]; k++) {
        sum += probabilities[k];
      }
    }
    return Math.min(1, sum / others.length);
  }
}
