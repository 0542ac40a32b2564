package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the lowest of thousands of starts of an independent implementation. */
class PaperAuthorsTest {
  @ParameterizedTest
  @CsvSource({
    "true, 4, 189, 13958.8755, 0.7347",
    "true, 4, 188, 13764.1305, 0.6973",
    "true, 3, 175, 12699.2132, 0.5781",
    "true, 6, 209, 16607.7117, 0.7214",
    "false, 4, 190, 1064109.9575, 0.5236"
  })
  void everySeedReachesTheOptimum(boolean poisson, int k, int q, double cost, double nmi)
      throws IOException {
    Samples.Authors table = Samples.Authors.load();
    Points points =
        Points.of(table.rows(), poisson ? Divergence.poisson() : Divergence.squaredEuclidean());
    for (int seed = 1; seed <= 10; seed++) {
      Clustering fit = TrimmedKMeans.of(k).keep(q).seed(seed).fit(points);
      assertThat(fit.cost()).isCloseTo(cost, within(1e-4));
      assertThat(Agreement.nmi(table.classes(), fit.clusters())).isCloseTo(nmi, within(1e-4));
      for (int i = 0; q == 189 && i < points.size(); i++) {
        assertThat(fit.cluster(i) == TRIMMED).isEqualTo(table.classes()[i] == TRIMMED);
      }
    }
  }

  @Test
  void theCurvesSuggestFourAuthors() throws IOException {
    Points points = Points.of(Samples.Authors.load().rows(), Divergence.poisson());
    assertThat(CostCurves.upTo(8).trace(points).candidates())
        .hasSizeLessThanOrEqualTo(5)
        .anyMatch(c -> c.k() == 4 && c.kept() >= 186 && c.kept() <= 191);
  }
}
