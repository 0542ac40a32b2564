package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscernabilityTest {
  private static double estimate(double[] values, Divergence divergence, int k, int q) {
    Points points = Points.of(Samples.column(values), divergence);
    Clustering fit = TrimmedKMeans.of(k).keep(q).fit(points);
    return Discernability.estimate(points, fit.model().centres(), q);
  }

  /** The example of section 3.2: the first two rows have (1 + p) h > 1, and the others do not. */
  @ParameterizedTest
  @CsvSource({"0.4, 0.9", "0.5, 0.7", "0.2, 0.82", "0.4, 0.65", "0.1, 0.905"})
  void matchesTheClosedForm(double p, double h) {
    double[] values =
        IntStream.range(0, 200).mapToDouble(i -> i < Math.round(200 * p) ? 1 : -1).toArray();
    Divergence decay =
        Divergence.of("exp(-x)", x -> Math.exp(-x[0]), x -> new double[] {-Math.exp(-x[0])});
    for (Divergence divergence : List.of(Divergence.squaredEuclidean(), decay)) {
      assertThat(estimate(values, divergence, 2, (int) Math.round(200 * h)))
          .isCloseTo(Math.min((h + p - 1) / p, 1 - h), within(1e-9));
    }
  }

  @Test
  void oneClusterWithstandsWhatItTrimsAndANeedlessClusterNothing() {
    double[] values = new double[20];
    Arrays.setAll(values, i -> i % 2);
    assertThat(estimate(values, Divergence.poisson(), 1, 17)).isEqualTo(0.15);
    assertThat(estimate(values, Divergence.poisson(), 2, 20)).isZero();
    assertThat(estimate(values, Divergence.poisson(), 3, 17)).isZero();
  }
}
