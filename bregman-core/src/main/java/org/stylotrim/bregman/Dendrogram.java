package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Agglomerative Bregman clustering (Telgarsky and Dasgupta 2012). From single points, each step
 * merges the two groups A and B that raise the cost least, by
 *
 * <pre>W(A) d(mean A, m) + W(B) d(mean B, m),</pre>
 *
 * where W is a group's weight and m the mean of both. Under the squared Euclidean divergence this
 * is Ward's method. Nothing is random, and the order of the rows matters only in ties.
 *
 * <p>Time grows with the square of the number of points, and beyond 512 points memory only in
 * proportion to it. The Gaussian and Mahalanobis divergences need only a matrix product; the others
 * evaluate phi for each pair, which is about a hundred times slower.
 */
public final class Dendrogram {
  /**
   * Two groups become one. Each is named by its lowest row, and {@code first < second}.
   *
   * @param rise what the merge adds to the cost. It never falls from one merge to the next under
   *     the Gaussian and Mahalanobis divergences, rounding apart; under the others it may.
   */
  public record Merge(int first, int second, double rise) {}

  private final List<Merge> merges;

  private Dendrogram(List<Merge> merges) {
    this.merges = List.copyOf(merges);
  }

  /** The tree of these points, built on all processors. */
  public static Dendrogram of(Points points) {
    return of(points, Workers.all().threads());
  }

  /** The same on at most this many threads, on which the result does not depend. */
  public static Dendrogram of(Points points, int threads) {
    Workers workers = new Workers(Checks.atLeastOne("the number of threads", threads));
    return new Dendrogram(
        points.fitted.quadratic() && points.size() <= LanceWilliams.MOST_POINTS
            ? LanceWilliams.of(points, workers)
            : new Agglomeration(points, workers).run());
  }

  /**
   * Ward's tree of points that are known only by their squared Euclidean distances.
   *
   * @param squares row i holds at least the distances from point i to those before it
   */
  public static Dendrogram ofSquaredDistances(double[][] squares) {
    double[] weights = new double[Checks.atLeastOne("the number of rows", squares.length)];
    Arrays.fill(weights, 1);
    for (int i = 0; i < squares.length; i++) {
      if (squares[i].length < i) {
        Checks.length("distances in row " + (i + 1), squares[i].length, i);
      }
      for (int j = 0; j < i; j++) {
        if (!(squares[i][j] >= 0 && squares[i][j] <= Checks.LARGEST)) {
          throw DomainException.ofValue(i, j, squares[i][j], "gaussian", "squares up to 1e100");
        }
      }
    }
    return new Dendrogram(new LanceWilliams(squares, weights).run());
  }

  /** The number of points. */
  public int size() {
    return merges.size() + 1;
  }

  /** All n - 1 merges, in the order in which they were made. */
  public List<Merge> merges() {
    return merges;
  }

  /** Each point's group when k are left, numbered from 0 in the order of their first rows. */
  public int[] cut(int k) {
    int[] parents = IntStream.range(0, size()).toArray();
    until(k).forEach(merge -> parents[merge.second] = merge.first);
    int[] groups = new int[size()];
    for (int i = 0, next = 0; i < groups.length; i++) {
      groups[i] = parents[i] == i ? next++ : groups[parents[i]];
    }
    return groups;
  }

  /** The sum of w d(x, mean of its group) over all the points, when k groups are left. */
  public double cost(int k) {
    return until(k).stream().mapToDouble(Merge::rise).sum();
  }

  /** The rows from left to right in a drawing of the tree: every group is a run of them. */
  public int[] order() {
    int[] next = new int[size()];
    int[] last = IntStream.range(0, size()).toArray();
    for (Merge merge : merges) {
      next[last[merge.first]] = merge.second;
      last[merge.first] = last[merge.second];
    }
    return IntStream.iterate(0, row -> next[row]).limit(size()).toArray();
  }

  /**
   * The k largest groups, with the rest trimmed, of the finest cut at which they still hold q
   * points. Outliers join a tree last, so the plain cut would spend clusters on them.
   */
  int[] trimmedCut(int k, int q) {
    int low = k;
    int high = size();
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (Arrays.stream(largest(k, middle)).filter(c -> c != Clustering.TRIMMED).count() >= q) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return largest(k, low);
  }

  private int[] largest(int k, int groups) {
    int[] cut = cut(groups);
    double[] negatedSizes = new double[groups];
    Arrays.stream(cut).forEach(group -> negatedSizes[group]--);
    int[] numbers = new int[groups];
    Arrays.fill(numbers, Clustering.TRIMMED);
    int next = 0;
    for (int group : Selection.smallest(negatedSizes, k)) {
      numbers[group] = next++;
    }
    return Arrays.stream(cut).map(group -> numbers[group]).toArray();
  }

  private List<Merge> until(int k) {
    if (k < 1 || k > size()) {
      throw new IllegalArgumentException("cannot make " + k + " groups of " + size() + " points");
    }
    return merges.subList(0, size() - k);
  }
}
