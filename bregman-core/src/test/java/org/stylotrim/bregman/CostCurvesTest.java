package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostCurvesTest {
  @ParameterizedTest
  @CsvSource({"1, 2, 0", "1, 20, 0", "1, 2, 4", "2, 2, 0", "3, 2, 8", "3, 20, 0", "4, 20, 10"})
  void theFirstCandidateIsTheTruth(int k, int d, int noise) {
    double[][] rows = Samples.clouds(new Random(1), k, d, noise);
    Curves curves = CostCurves.upTo(6).trace(Points.of(rows, Divergence.squaredEuclidean()));
    assertThat(curves.candidates())
        .hasSizeBetween(1, 5)
        .startsWith(new Curves.Candidate(k, curves.bestKept(k)));
    // All the noise goes, and by chance a point from the tail of a cloud may go with it.
    assertThat(curves.bestKept(k)).isBetween(30 * k - 1, 30 * k);
    assertThat(curves.bestK(30 * k)).isEqualTo(k);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1", "5, 3", "40, 6", "310, 1300"})
  void curvesAreMonotoneAndMatchTheirPartitions(int n, int d) {
    Points points =
        Points.of(Samples.counts(new Random(n), n, d, d > 100 ? 0.03 : 0.3), Divergence.poisson());
    Curves curves = CostCurves.upTo(4).threads(1).trace(points);
    Curves threaded = CostCurves.upTo(4).threads(3).trace(points);
    assertThat(threaded.candidates()).isNotEmpty().isEqualTo(curves.candidates());
    for (int k = 1; k <= curves.maxK(); k++) {
      double previous = 0;
      for (int q : curves.grid()) {
        double cost = curves.cost(k, q);
        assertThat(cost).isGreaterThanOrEqualTo(previous).isEqualTo(threaded.cost(k, q));
        assertThat(cost).isLessThanOrEqualTo(curves.cost(Math.max(1, k - 1), q));
        previous = cost;
      }
      int q = Math.max(k, n - 1);
      assertThat(
              TrimmedKMeans.of(k).keep(q).fitFromPartition(points, curves.partition(k, q)).cost())
          .isCloseTo(curves.cost(k, q), within(1e-6));
    }
  }

  /** Sizes on both sides of each change of grid, odd and even. */
  @ParameterizedTest
  @CsvSource({"1, 12, 1", "29, 33, 3", "299, 303, 2"})
  void tablesOfAnyShapeGiveCurvesAndCandidates(int fewest, int most, int d) {
    Random random = new Random(fewest);
    for (int n = fewest; n <= most; n++) {
      double[][] rows = Samples.counts(random, n, d, random.nextDouble());
      Divergence divergence =
          random.nextBoolean() ? Divergence.poisson() : Divergence.squaredEuclidean();
      Curves curves = CostCurves.upTo(2 + random.nextInt(3)).trace(Points.of(rows, divergence));
      assertThat(curves.grid()).isSorted().endsWith(n);
      assertThat(curves.candidates()).isNotEmpty();
      for (Curves.Candidate pair : curves.candidates()) {
        assertThat(Arrays.stream(curves.partition(pair.k(), pair.kept())).filter(c -> c >= 0))
            .hasSize(pair.kept());
        assertThat(curves.bestK(pair.kept())).isBetween(1, curves.maxK());
      }
      for (int k = 1; k <= curves.maxK(); k++) {
        assertThat(curves.bestKept(k)).isBetween(n / 2, n);
        assertThat(curves.cost(k, (n + 2) / 3)).isBetween(0.0, curves.cost(k, n));
      }
    }
  }

  @Test
  void aCallersPartitionIsNeverBeatenByAWorseOne() {
    Points points = Points.of(Samples.counts(new Random(2), 60, 40, 0.5), Divergence.poisson());
    Clustering best = TrimmedKMeans.of(5).starts(600).fit(points);
    Curves curves = CostCurves.upTo(5).startingFrom(List.of(best.clusters())).trace(points);
    assertThat(curves.cost(5, 60)).isLessThanOrEqualTo(best.cost() + 1e-8);
  }

  @Test
  void identicalPointsAreOneClusterWithNoOutlier() {
    double[][] rows = Collections.nCopies(12, new double[] {0.1, 7}).toArray(double[][]::new);
    assertThat(CostCurves.upTo(4).trace(Points.of(rows, Divergence.poisson())).candidates())
        .containsExactly(new Curves.Candidate(1, 12));
  }
}
