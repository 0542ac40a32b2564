package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick paths of assignment decide exactly as the plain one does. */
class KernelTest {
  private static final Divergence SQUARES = Divergence.squaredEuclidean();

  /** Rows and centres come in pairs that differ by less than a float can show. */
  @ParameterizedTest
  @CsvSource({
    "true, 1, 0, 7",
    "false, 1, 0, 8",
    "false, 1e-6, 0, 9",
    "false, 1e9, 0, 1",
    "false, 1, 1e5, 30"
  })
  void singlePrecisionBreaksNearTiesExactly(boolean poisson, double scale, double shift, int d) {
    Random random = new Random(d);
    double[][] rows = new double[1200][];
    double[] weights = new double[rows.length];
    for (int i = 0; i < rows.length; i += 2) {
      rows[i] = random.doubles(d).map(x -> shift + scale * (0.1 + x)).toArray();
      rows[i + 1] = nudged(rows[i], scale, random);
      weights[i] = 0.5 + random.nextDouble();
      weights[i + 1] = weights[i];
    }
    Points points = Points.weighted(rows, weights, poisson ? Divergence.poisson() : SQUARES);
    double[][] centres = new double[41][];
    Arrays.setAll(centres, c -> c < 8 ? rows[c] : rows[2 * c]);
    centres[40] = centres[20];
    Tangent[] tangents = points.tangents(centres);
    Assignment exact = new Assignment(points, Workers.ONE);
    exact.update(tangents);

    for (int keep : new int[] {601, 1079, 1200}) {
      int[] nearest = new int[rows.length];
      double[] loss = new double[rows.length];
      Selection.Cut cut = Selection.cut(exact.loss, keep);
      assertThat(points.screen().assign(tangents, keep, nearest, loss, new Workers(2)))
          .isEqualTo(cut);
      assertThat(nearest).isEqualTo(exact.nearest);
      assertThat(sides(loss, cut)).isEqualTo(sides(exact.loss, cut));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e40, 0", "1e-30, 0", "1, 1e15"})
  void singlePrecisionDeclinesWhatItCannotResolve(double scale, double shift) {
    Random random = new Random(1);
    double[][] rows = new double[100][];
    Arrays.setAll(rows, i -> random.doubles(5).map(x -> shift + scale * x).toArray());
    Points points = Points.of(rows, SQUARES);
    Tangent[] centres = points.tangents(Arrays.copyOf(rows, 8));
    assertThat(points.screen().assign(centres, 90, new int[100], new double[100], Workers.ONE))
        .isNull();
  }

  @Test
  void aLargeFitTakesTheExactPathAndEndsWithExactLosses() {
    Points points = Points.of(Samples.counts(new Random(2), 1000, 800, 0.5), Divergence.poisson());
    Tangent[] centres =
        points.tangents(points.means(IntStream.range(0, 1000).map(i -> i % 25).toArray()));
    centres[24] = centres[0]; // empty at first
    Lloyd run = new Lloyd(points, centres, 900, new Workers(2));
    Assignment exact = new Assignment(points, Workers.ONE);
    assertThat(run.step()).isTrue();
    assertThat(run.sums.size(24)).isPositive();

    run = new Lloyd(points, Seeds.uniform(points, 25, new Random(3)), 900, new Workers(2));
    int screened = 0;
    for (boolean moved = true; moved; ) {
      exact.update(run.centres);
      moved = run.step();
      screened += run.screened() ? 1 : 0;
      int[] expected = new int[1000];
      Arrays.fill(expected, Clustering.TRIMMED);
      Arrays.stream(Selection.smallest(exact.loss, 900))
          .forEach(i -> expected[i] = exact.nearest[i]);
      assertThat(run.partition).isEqualTo(expected);
    }
    assertThat(screened).isPositive();
    assertThat(run.assignment.loss).isEqualTo(exact.loss);
  }

  @Test
  void sparseRowsScoreAnyNumberOfCentresToTheLastBit() {
    double[][] rows = Samples.counts(new Random(4), 90, 40, 0.15);
    Points points = Points.of(rows, Divergence.poisson());
    assertThat(points.rows).isInstanceOf(SparseRows.class);
    for (int k = 1; k <= 26; k++) {
      Tangent[] centres = points.tangents(Arrays.copyOf(rows, k));
      double[][] sparse = new double[k][90];
      double[][] dense = new double[k][90];
      points.rows.scorer(centres).score(0, sparse);
      new DenseRows(90, 40, i -> rows[i]).scorer(centres).score(0, dense);
      assertThat(sparse).isDeepEqualTo(dense);
    }
  }

  @Test
  void aHalfEmptyTableIsSparseOnlyWhereMemoryIsShort() {
    assertThat(Rows.isBetterSparse(1_000_000, 400_000, 1 << 30)).isFalse();
    assertThat(Rows.isBetterSparse(1_000_000, 400_000, 1 << 26)).isTrue();
    assertThat(Rows.isBetterSparse(1_000_000, 600_000, 1 << 26)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0.1", "3"})
  void aSelectionFitsAsATableOfItsRowsDoes(double mean) {
    Random random = new Random(5);
    double[][] rows = Samples.counts(random, 200, 40, mean);
    double[] weights = random.doubles(200, 0.5, 2).toArray();
    int[] which = random.ints(80, 0, 200).toArray();
    Points selected = Points.weighted(rows, weights, Divergence.poisson()).select(which);
    Points made =
        Points.generated(
            i -> rows[which[i]].clone(),
            Arrays.stream(which).mapToDouble(i -> weights[i]).toArray(),
            Divergence.poisson());
    TrimmedKMeans trainer = TrimmedKMeans.of(3).keep(70).starts(2);
    assertThat(selected.row(7)).isEqualTo(rows[which[7]]);
    assertThat(trainer.fit(selected).cost()).isEqualTo(trainer.fit(made).cost());
  }

  private static double[] nudged(double[] row, double scale, Random random) {
    return Arrays.stream(row).map(x -> x + 1e-8 * scale * random.nextGaussian()).toArray();
  }

  private static int[] sides(double[] loss, Selection.Cut cut) {
    return Arrays.stream(loss).mapToInt(value -> Double.compare(value, cut.value())).toArray();
  }
}
