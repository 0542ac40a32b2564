package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitMergeTest {
  private static final Divergence SQUARES = Divergence.squaredEuclidean();

  /** More faults than there are rounds of trials: only the outright trades can mend them all. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void groupsThatShareACentreTakeThoseThatSplitAGroup(boolean poisson) {
    double[][] rows = new double[36 * 4][];
    Arrays.setAll(rows, i -> new double[] {Math.pow(20 + 10 * (i / 4) + 0.2 * (i % 4), 2)});
    // In each three groups, the first has two centres and the others share one.
    int[] start = new int[rows.length];
    Arrays.setAll(start, i -> 3 * (i / 12) + Math.min(2, i % 12 / 2));
    Points points = Points.of(rows, poisson ? Divergence.poisson() : SQUARES);
    int[] truth = IntStream.range(0, rows.length).map(i -> i / 4).toArray();
    assertThat(TrimmedKMeans.of(36).fitFromPartition(points, start).clusters()).isEqualTo(start);
    assertThat(TrimmedKMeans.of(36).refine(points, start).clusters()).isEqualTo(truth);
  }

  @Test
  void aLargeClusterIsSplitToo() {
    double[][] rows = new double[240][];
    Arrays.setAll(rows, i -> new double[] {100 * (i / 80) + 0.01 * (i % 80)});
    int[] start = IntStream.range(0, 240).map(i -> Math.min(2, i / 40)).toArray();
    assertThat(TrimmedKMeans.of(3).refine(Points.of(rows, SQUARES), start).sizes())
        .containsExactly(80, 80, 80);
  }

  @Test
  void aClusterSpentOnAnOutlierIsGivenUp() {
    Points points = Points.of(Samples.column(0, 1, 2, 3, 20, 21, 22, 23, 500), SQUARES);
    Clustering fit =
        TrimmedKMeans.of(2).keep(8).refine(points, new int[] {0, 0, 0, 0, 0, 0, 0, -1, 1});
    assertThat(fit.clusters()).containsExactly(0, 0, 0, 0, 1, 1, 1, 1, -1);
  }

  @Test
  void aClusterAmongTheTrimmedPointsIsFound() {
    Points points = Points.of(Samples.column(0, 1, 2, 3, 40, 60, 80, 500, 501, 502), SQUARES);
    Clustering fit =
        TrimmedKMeans.of(2).keep(7).refine(points, new int[] {0, 0, 0, 0, 1, 1, 1, -1, -1, -1});
    assertThat(fit.clusters()).containsExactly(0, 0, 0, 0, -1, -1, -1, 1, 1, 1);
  }

  @Test
  void theTreeStartFindsCloudsAmongOutliers() {
    Points points = Points.of(Samples.clouds(new Random(4), 5, 3, 12), SQUARES);
    Clustering fit = TrimmedKMeans.of(5).keep(150).fitFromDendrogram(points, Dendrogram.of(points));
    assertThat(fit.clusters())
        .isEqualTo(IntStream.range(0, 162).map(i -> i < 150 ? i % 5 : -1).toArray());
  }

  @Test
  void noSinglePointGainsByMoving() {
    Random random = new Random(5);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, i -> random.doubles(80).toArray());
    Points points = Points.weighted(rows, random.doubles(60, 0.5, 2).toArray(), SQUARES);
    Clustering fit =
        TrimmedKMeans.of(12).refine(points, IntStream.range(0, 60).map(i -> i % 12).toArray());
    for (int i = 0; i < rows.length; i++) {
      for (int c = 0; c < 12 && fit.sizes()[fit.cluster(i)] > 1; c++) {
        int[] moved = fit.clusters();
        moved[i] = c;
        double[][] means = points.means(moved);
        double cost =
            IntStream.range(0, 60)
                .mapToDouble(p -> points.weight(p) * SQUARES.direct(rows[p], means[moved[p]]))
                .sum();
        assertThat(cost).isGreaterThan(fit.cost() - 1e-7);
      }
    }
  }

  @Test
  void anyShapeEndsNoWorseThanLloydAndAlikeOnAnyThreads() {
    Random random = new Random(6);
    for (int trial = 0; trial < 60; trial++) {
      int n = 1 + random.nextInt(30);
      int k = 1 + random.nextInt(n);
      int q = k + random.nextInt(n - k + 1);
      Points points =
          Points.weighted(
              Samples.counts(random, n, 1 + random.nextInt(8), random.nextDouble()),
              random.doubles(n, 0.5, 3).toArray(),
              trial % 2 == 0 ? Divergence.poisson() : SQUARES);
      Dendrogram tree = Dendrogram.of(points);
      TrimmedKMeans settings = TrimmedKMeans.of(k).keep(q).threads(1);
      Clustering fit = settings.fitFromDendrogram(points, tree);
      assertThat(fit.cost())
          .isLessThanOrEqualTo(settings.fitFromPartition(points, tree.cut(k)).cost() + 1e-9);
      assertThat(Arrays.stream(fit.sizes()).sum()).isEqualTo(q);
      assertThat(fit.sizes()).hasSize(k).doesNotContain(0);
      assertThat(settings.fitFromPartition(points, fit.clusters()).cost())
          .isCloseTo(fit.cost(), within(1e-7));
      assertThat(settings.threads(3).fitFromDendrogram(points, tree).clusters())
          .isEqualTo(fit.clusters());
    }
  }

  @Test
  void aStartOfAnotherShapeIsRefused() {
    Points points = Points.of(Samples.column(0, 1, 2), SQUARES);
    Dendrogram other = Dendrogram.of(Points.of(Samples.column(0, 1), SQUARES));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrimmedKMeans.of(2).fitFromDendrogram(points, other));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrimmedKMeans.of(2).refine(points, new int[] {0, 1, 2}));
  }
}
