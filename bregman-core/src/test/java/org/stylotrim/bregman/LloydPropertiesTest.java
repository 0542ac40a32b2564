package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LloydPropertiesTest {
  private static Points randomPoints(Random random, int n, int d) {
    double[][] rows = Samples.counts(random, n, d, 0.05 + 0.9 * random.nextDouble());
    double[] weights = new double[n];
    boolean weighted = random.nextBoolean();
    Arrays.setAll(weights, i -> weighted ? 0.1 + 5 * random.nextDouble() : 1);
    List<Divergence> all =
        List.of(Divergence.poisson(), Divergence.squaredEuclidean(), Divergence.binomial(9));
    return Points.weighted(rows, weights, all.get(random.nextInt(3)));
  }

  @Test
  void costNeverRisesAndExactlyQPointsFillKClusters() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      Points points = randomPoints(random, 8 + random.nextInt(60), 1 + random.nextInt(25));
      int k = 1 + random.nextInt(7);
      int q = k + random.nextInt(points.size() - k + 1);
      Lloyd run = new Lloyd(points, Seeds.uniform(points, k, random), q, Workers.ONE);
      for (int step = 0; step < 12; step++) {
        double before = run.cost();
        run.step();
        assertThat(run.cost()).isLessThanOrEqualTo(before + 1e-9);
        assertThat(Arrays.stream(run.partition).filter(c -> c != TRIMMED).count()).isEqualTo(q);
        assertThat(points.clustersOf(run.partition)).isEqualTo(k);
      }
      double before = run.cost();
      assertThat(PointMoves.descend(run).cost()).isLessThanOrEqualTo(before + 1e-9);
    }
  }

  @Test
  void smallCasesMatchBruteForce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      Points points = randomPoints(random, 7, 1 + random.nextInt(4));
      int k = 1 + random.nextInt(3);
      int q = 4 + random.nextInt(4);
      assertThat(TrimmedKMeans.of(k).keep(q).fit(points).cost())
          .as("trial %d", trial)
          .isCloseTo(lowestCost(points, k, q, new int[7], 0, 0), within(1e-8));
    }
  }

  /** Tries every partition, numbering clusters in order of first appearance. */
  private static double lowestCost(Points points, int k, int q, int[] partition, int i, int used) {
    if (i == partition.length) {
      boolean valid = used == k && Arrays.stream(partition).filter(c -> c >= 0).count() == q;
      return valid ? textbookCost(points, partition) : Double.POSITIVE_INFINITY;
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (int c = TRIMMED; c <= Math.min(used, k - 1); c++) {
      partition[i] = c;
      lowest = Math.min(lowest, lowestCost(points, k, q, partition, i + 1, Math.max(used, c + 1)));
    }
    return lowest;
  }

  private static double textbookCost(Points points, int[] partition) {
    double[][] means = points.means(partition);
    return IntStream.range(0, partition.length)
        .filter(i -> partition[i] != TRIMMED)
        .mapToDouble(
            i -> points.weight(i) * points.divergence().between(points.row(i), means[partition[i]]))
        .sum();
  }

  @Test
  void resultsAreFixedPointsWithTheTextbookCost() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      Points points = randomPoints(random, 40, 12);
      Seeding seeding = trial % 2 == 0 ? Seeding.UNIFORM : Seeding.PLUS_PLUS;
      Clustering fit = TrimmedKMeans.of(3).keep(33).starts(2).seeding(seeding).fit(points);
      assertThat(fit.cost()).isCloseTo(textbookCost(points, fit.clusters()), within(1e-8));
      assertThat(fit.model().centres()).isEqualTo(points.means(fit.clusters()));
      for (int i = 0; i < points.size(); i++) {
        double lowest = Arrays.stream(fit.model().divergences(points.row(i))).min().orElseThrow();
        assertThat(fit.divergence(i)).isCloseTo(lowest, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "7, 3, 2", "33, 9, 5", "513, 17, 3", "2051, 50, 7"})
  void bothKernelsAgreeWithTheTextbookAndWithEachOther(int n, int d, int k) {
    Random random = new Random(n);
    double[][] rows = Samples.counts(random, n, d, 0.5);
    double[][] centres = Samples.counts(random, k, d, 1);
    double[][] fast = Points.of(rows, Divergence.poisson()).divergencesTo(centres);
    for (int i = 0; i < n; i++) {
      for (int c = 0; c < k; c++) {
        assertThat(fast[i][c])
            .isCloseTo(Divergence.poisson().between(rows[i], centres[c]), within(1e-9));
      }
    }
    Tangent[] tangents = Points.of(rows, Divergence.poisson()).tangents(centres);
    Rows dense = new DenseRows(rows.length, rows[0].length, i -> rows[i]);
    Rows sparse = new SparseRows(rows.length, rows[0].length, i -> rows[i]);
    for (int block = 0; block < dense.blocks; block++) {
      double[][] first = new double[k][dense.length(block)];
      double[][] second = new double[k][dense.length(block)];
      dense.scorer(tangents).score(block, first);
      sparse.scorer(tangents).score(block, second);
      assertThat(first).isEqualTo(second);
    }
  }

  @Test
  void aTableTooLargeToRememberIsAssignedAndTrimmedCorrectly() {
    Random random = new Random(4);
    Points points = Points.of(Samples.counts(random, 70_001, 5, 0.9), Divergence.poisson());
    double[][] centres = Samples.counts(random, 61, 5, 1);
    Assignment assignment = new Assignment(points, new Workers(3));
    assertThat(assignment.remembers(centres.length)).isFalse();
    for (int pass = 0; pass < 2; pass++) {
      Collections.shuffle(Arrays.asList(centres), random);
      assignment.update(points.tangents(centres));
      Model model = Model.of(points, centres);
      for (int i = 0; i < points.size(); i += 35) {
        assertThat(assignment.nearest[i]).isEqualTo(model.nearest(points.row(i)));
      }
    }
    double[] sorted = Arrays.stream(assignment.loss).sorted().toArray();
    for (int count : new int[] {1, 500, 35_000, 63_000, 70_001}) {
      double boundary = sorted[count - 1];
      int below = (int) Arrays.stream(sorted).filter(v -> v < boundary).count();
      assertThat(Selection.cut(assignment.loss, count))
          .isEqualTo(new Selection.Cut(boundary, count - below));
    }
  }

  @Test
  void manyMovesSummedInPartsGiveTheMeansOnAnyThreads() {
    Random random = new Random(6);
    Points points =
        Points.weighted(
            Samples.counts(random, 9000, 4, 0.9),
            random.doubles(9000, 1, 2).toArray(),
            Divergence.poisson());
    Tangent[] start = Seeds.uniform(points, 5, random);
    Lloyd one = new Lloyd(points, start, 8000, Workers.ONE);
    Lloyd many = new Lloyd(points, start, 8000, new Workers(3));
    for (int step = 0; step < 3; step++) {
      one.step();
      many.step();
      double[][] means = points.means(one.partition);
      for (int c = 0; c < means.length; c++) {
        assertThat(one.centres[c].centre())
            .containsExactly(many.centres[c].centre())
            .containsExactly(means[c], within(1e-9));
      }
    }
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Points points = Points.of(Samples.counts(new Random(5), 700, 300, 0.4), Divergence.poisson());
    for (int starts : new int[] {1, 5}) {
      TrimmedKMeans trainer = TrimmedKMeans.of(6).keep(650).starts(starts);
      Clustering one = trainer.threads(1).fit(points);
      Clustering many = trainer.threads(5).fit(points);
      assertThat(many.clusters()).isEqualTo(one.clusters());
      assertThat(many.cost()).isEqualTo(one.cost());
    }
  }
}
