package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stylotrim.bregman.Dendrogram.Merge;

class DendrogramTest {
  static List<Divergence> divergences() {
    return List.of(
        Divergence.squaredEuclidean(),
        Divergence.gaussian(2).weighted(new double[] {1, 5, 0.2}),
        Divergence.mahalanobis(new double[][] {{2, 1, 0}, {1, 2, 0}, {0, 0, 1}}),
        Divergence.poisson(),
        Divergence.binomial(10),
        Divergence.gamma(1),
        Divergence.perColumn(
            List.of(
                Divergence.squaredEuclidean(), Divergence.poisson(), Divergence.exponential())));
  }

  @Test
  void wardOnALine() {
    Dendrogram tree =
        Dendrogram.of(Points.of(Samples.column(10, 0, 12, 1, 30), Divergence.squaredEuclidean()));
    assertThat(tree.merges())
        .startsWith(new Merge(1, 3, 0.5), new Merge(0, 2, 2), new Merge(0, 1, 110.25));
    assertThat(tree.cut(3)).containsExactly(0, 1, 0, 1, 2);
    assertThat(tree.cost(3)).isEqualTo(2.5);
    assertThat(tree.order()).containsExactly(0, 2, 1, 3, 4);
    assertThatIllegalArgumentException().isThrownBy(() -> tree.cut(6));
  }

  @ParameterizedTest
  @MethodSource("divergences")
  void everyMergeIsTheCheapestByTheDefinition(Divergence divergence) {
    Random random = new Random(1);
    double[][] rows = new double[70][3];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> 0.1 + 9 * random.nextDouble());
    }
    Points points = Points.weighted(rows, random.doubles(70, 0.2, 5).toArray(), divergence);
    assertGreedy(points);
    assertSameTree(Dendrogram.of(points).merges(), withoutMatrix(points));
  }

  @Test
  void distancesAloneGiveTheTreeOfTheirPoints() {
    Random random = new Random(5);
    double[][] rows = new double[200][];
    Arrays.setAll(rows, i -> random.doubles(6).toArray());
    Points points = Points.of(rows, Divergence.squaredEuclidean());
    assertSameTree(
        Dendrogram.ofSquaredDistances(points.divergencesTo(rows)).merges(), withoutMatrix(points));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dendrogram.ofSquaredDistances(new double[][] {{}, {Double.NaN}}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dendrogram.ofSquaredDistances(new double[][] {{}, {}}));
  }

  private static List<Merge> withoutMatrix(Points points) {
    return new Agglomeration(points, Workers.ONE).run();
  }

  private static void assertSameTree(List<Merge> found, List<Merge> expected) {
    assertThat(found)
        .zipSatisfy(
            expected,
            (merge, other) -> {
              assertThat(merge.first()).isEqualTo(other.first());
              assertThat(merge.second()).isEqualTo(other.second());
              assertThat(merge.rise()).isCloseTo(other.rise(), within(1e-9));
            });
  }

  @Test
  void zerosOfSparseCountsArePricedByTheDefinition() {
    Random random = new Random(2);
    double[][] rows = Samples.counts(random, 40, 30, 0.15);
    assertGreedy(Points.weighted(rows, random.doubles(40, 1, 2).toArray(), Divergence.poisson()));
  }

  /** Points near the origin are everyone's best partners, so lists run out and guesses fail. */
  @Test
  void aTableOfSeveralBlocksWithHubsIsExactOnAnyThreads() {
    Random random = new Random(3);
    double[][] rows = new double[600][60];
    for (double[] row : rows) {
      double spread = 1 + 3 * random.nextDouble();
      Arrays.setAll(row, j -> spread * random.nextGaussian());
    }
    Points points = Points.of(rows, Divergence.squaredEuclidean());
    List<Merge> merges = Dendrogram.of(points, 1).merges();
    assertThat(Dendrogram.of(points, 3).merges()).isEqualTo(merges);

    // Ward's method by the recurrence of Lance and Williams.
    double[][] rise = points.divergencesTo(rows);
    double[] size = new double[rows.length];
    Arrays.fill(size, 1);
    for (Merge merge : merges) {
      int a = merge.first();
      int b = merge.second();
      double least = Double.POSITIVE_INFINITY;
      for (int c = 0; c < size.length; c++) {
        for (int e = 0; size[c] > 0 && e < c; e++) {
          least = size[e] > 0 && rise[c][e] < least ? rise[c][e] : least;
        }
      }
      assertThat(merge.rise()).isCloseTo(least / 2, within(1e-7));
      double between = rise[a][b];
      for (int c = 0; c < size.length; c++) {
        double sum = (size[a] + size[c]) * rise[a][c] + (size[b] + size[c]) * rise[b][c];
        rise[a][c] = (sum - size[c] * between) / (size[a] + size[b] + size[c]);
        rise[c][a] = rise[a][c];
      }
      size[a] += size[b];
      size[b] = 0;
    }
  }

  /** Two far clouds leave single precision no digit for what happens inside them. */
  @ParameterizedTest
  @CsvSource({"1e4, 1", "0, 1e30", "0, 1e-30"})
  void theTreeDoesNotDependOnWhatSinglePrecisionCanResolve(double gap, double scale) {
    double[][] cloud = new double[150][];
    Random random = new Random(4);
    Arrays.setAll(cloud, i -> random.doubles(4).toArray());
    double[][] rows = new double[300][];
    Arrays.setAll(
        rows,
        i ->
            Arrays.stream(cloud[i % 150])
                .map(x -> scale * (x + (i < 150 ? 0 : gap + 50)))
                .toArray());
    List<Merge> alone = Dendrogram.of(Points.of(cloud, Divergence.squaredEuclidean())).merges();
    List<Merge> both = withoutMatrix(Points.of(rows, Divergence.squaredEuclidean()));
    assertThat(both.stream().filter(merge -> merge.second() < 150).map(Merge::second))
        .containsExactlyElementsOf(alone.stream().map(Merge::second).toList());
  }

  @ParameterizedTest
  @CsvSource({"300", "600"})
  void copiesMergeFirstAndForNothing(int n) {
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> new double[] {0.1 + i % 3, 0.7});
    for (Divergence divergence : List.of(Divergence.squaredEuclidean(), Divergence.poisson())) {
      Dendrogram tree = Dendrogram.of(Points.of(rows, divergence));
      assertThat(tree.cut(3)).isEqualTo(IntStream.range(0, n).map(i -> i % 3).toArray());
      assertThat(tree.cost(3)).isCloseTo(0, within(1e-10));
    }
  }

  @Test
  void onePointIsATreeWithNoMerge() {
    Dendrogram tree = Dendrogram.of(Points.of(Samples.column(4), Divergence.poisson()));
    assertThat(tree.merges()).isEmpty();
    assertThat(tree.cut(1)).containsExactly(0);
    assertThat(tree.order()).containsExactly(0);
  }

  @Test
  void aTrimmedCutLeavesOutTheSmallBranches() {
    double[][] rows = Samples.column(0, 1, 2, 10, 11, 12, 100, -300);
    Dendrogram tree = Dendrogram.of(Points.of(rows, Divergence.squaredEuclidean()));
    assertThat(tree.trimmedCut(2, 6)).containsExactly(0, 0, 0, 1, 1, 1, -1, -1);
  }

  private static void assertGreedy(Points points) {
    Dendrogram tree = Dendrogram.of(points);
    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, points.size()).forEach(i -> groups.add(List.of(i)));
    int k = points.size();
    double total = 0;
    for (Merge merge : tree.merges()) {
      double least = Double.POSITIVE_INFINITY;
      double[] costs = groups.stream().mapToDouble(group -> cost(points, group)).toArray();
      for (int a = 0; a < costs.length; a++) {
        for (int b = 0; b < a && !groups.get(a).isEmpty(); b++) {
          if (!groups.get(b).isEmpty()) {
            double joint = cost(points, union(groups.get(a), groups.get(b)));
            least = Math.min(least, joint - costs[a] - costs[b]);
          }
        }
      }
      List<Integer> merged = union(groups.get(merge.first()), groups.get(merge.second()));
      total += least;
      assertThat(cost(points, merged) - costs[merge.first()] - costs[merge.second()])
          .isCloseTo(least, within(1e-7));
      assertThat(tree.cost(--k)).isCloseTo(total, within(1e-6));
      groups.set(merge.first(), merged);
      groups.set(merge.second(), List.of());
    }
  }

  private static List<Integer> union(List<Integer> first, List<Integer> second) {
    List<Integer> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static double cost(Points points, List<Integer> rows) {
    double weight = 0;
    double[] mean = new double[points.dimension()];
    for (int i : rows) {
      weight += points.weight(i);
      points.rows.addTo(mean, i, points.weight(i));
    }
    double total = weight;
    Arrays.setAll(mean, j -> mean[j] / total);
    double cost = 0;
    for (int i : rows) {
      cost += points.weight(i) * points.divergence().direct(points.row(i), mean);
    }
    return cost;
  }
}
