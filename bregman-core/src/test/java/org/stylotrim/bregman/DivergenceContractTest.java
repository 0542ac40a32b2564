package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for every divergence, in two columns. Each phi is written out from the paper. */
class DivergenceContractTest {
  private static final double[][] COVARIANCE = {{2, 1}, {1, 1}};

  record Case(
      Divergence divergence,
      ToDoubleFunction<double[]> phi,
      Function<Random, double[]> draw,
      double outside) {
    @Override
    public String toString() {
      return divergence.name();
    }
  }

  private static ToDoubleFunction<double[]> each(DoubleUnaryOperator phi) {
    return x -> Arrays.stream(x).map(phi).sum();
  }

  private static Function<Random, double[]> from(double low, double high) {
    return random -> random.doubles(2, low, high).toArray();
  }

  private static double entropy(double x, double n) {
    return x * Math.log(x / n) + (n - x) * Math.log((n - x) / n);
  }

  static Stream<Case> cases() {
    DoubleUnaryOperator poisson = x -> x * Math.log(x) - x;
    ToDoubleFunction<double[]> cosh = each(Math::cosh);
    return Stream.of(
        new Case(Divergence.squaredEuclidean(), each(x -> x * x), from(-9, 9), 1e200),
        new Case(Divergence.gaussian(3), each(x -> x * x / 18), from(-9, 9), -1e200),
        new Case(Divergence.poisson(), each(poisson), from(0.1, 30), -1),
        new Case(Divergence.binomial(20), each(x -> entropy(x, 20)), from(0.1, 19.9), 21),
        new Case(Divergence.gamma(4), each(x -> -4 + 4 * Math.log(4 / x)), from(0.5, 30), 0),
        new Case(Divergence.exponential(), each(Math::exp), from(-3, 3), 1000),
        new Case(Divergence.logistic(), each(x -> entropy(x, 1)), from(0.05, 0.95), 1.5),
        new Case(
            Divergence.kullbackLeibler(),
            each(x -> x * Math.log(x)),
            from(0.05, 0.95).andThen(x -> new double[] {x[0], 1 - x[0]}),
            -0.5),
        new Case(
            Divergence.mahalanobis(COVARIANCE),
            x -> x[0] * x[0] - 2 * x[0] * x[1] + 2 * x[1] * x[1],
            from(-9, 9),
            1e200),
        new Case(
            Divergence.perColumn(List.of(Divergence.poisson(), Divergence.binomial(20))),
            x -> poisson.applyAsDouble(x[0]) + entropy(x[1], 20),
            from(0.1, 19.9),
            21),
        new Case(
            Divergence.poisson().weighted(new double[] {0.5, 3}),
            x -> 0.5 * poisson.applyAsDouble(x[0]) + 3 * poisson.applyAsDouble(x[1]),
            from(0.1, 30),
            -1),
        new Case(
            Divergence.of("cosh", cosh, x -> Arrays.stream(x).map(Math::sinh).toArray()),
            cosh,
            from(-3, 3),
            1000));
  }

  private static double[][] draw(Case tested, int n) {
    Random random = new Random(n);
    return Stream.generate(() -> tested.draw.apply(random)).limit(n).toArray(double[][]::new);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isPositiveAndEqualsItsDefinitionOnBothPaths(Case tested) {
    double[][] rows = draw(tested, 15);
    double[][] kernel = Points.of(rows, tested.divergence).divergencesTo(rows);
    for (int i = 0; i < rows.length; i++) {
      for (int c = 0; c < rows.length; c++) {
        double value = tested.divergence.between(rows[i], rows[c]);
        if (i == c) {
          assertThat(value).isCloseTo(0, within(1e-13));
        } else {
          assertThat(value).isGreaterThan(1e-9);
        }
        assertThat(value).isCloseTo(definition(tested.phi, rows[i], rows[c]), within(1e-5));
        assertThat(kernel[i][c]).isCloseTo(value, within(1e-10));
      }
    }
  }

  /** The gradient's product with x - c is taken by a central difference. */
  private static double definition(ToDoubleFunction<double[]> phi, double[] x, double[] c) {
    DoubleUnaryOperator along =
        t -> phi.applyAsDouble(new double[] {c[0] + t * (x[0] - c[0]), c[1] + t * (x[1] - c[1])});
    double slope = (along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6;
    return along.applyAsDouble(1) - along.applyAsDouble(0) - slope;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isMinimisedByTheMean(Case tested) {
    double[][] rows = draw(tested, 20);
    double[] mean = new double[2];
    Arrays.setAll(mean, j -> Arrays.stream(rows).mapToDouble(x -> x[j]).average().orElseThrow());
    ToDoubleFunction<double[]> cost =
        c -> Arrays.stream(rows).mapToDouble(x -> tested.divergence.between(x, c)).sum();
    double lowest = cost.applyAsDouble(mean);
    assertThat(TrimmedKMeans.of(1).starts(1).fit(Points.of(rows, tested.divergence)).cost())
        .isCloseTo(lowest, within(1e-9));
    for (double[] x : rows) {
      double[] near = {0.99 * mean[0] + 0.01 * x[0], 0.99 * mean[1] + 0.01 * x[1]};
      assertThat(cost.applyAsDouble(near)).isGreaterThan(lowest);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void namesTheCellOutsideItsDomain(Case tested) {
    for (double bad : new double[] {tested.outside, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[][] rows = draw(tested, 4);
      rows[2][1] = bad;
      assertThatExceptionOfType(DomainException.class)
          .isThrownBy(() -> Points.of(rows, tested.divergence))
          .withMessageStartingWith("row 3, column 2 is ")
          .matches(e -> e.row() == 2 && e.column() == 1);
    }
  }

  @Test
  void equalsTheLogLikelihoodRatio() {
    assertRatio(
        Divergence.gaussian(3), 4, 9.5, (x, m) -> new NormalDistribution(m, 3).logDensity(x));
    assertRatio(
        Divergence.poisson(), 4, 9.5, (x, m) -> new PoissonDistribution(m).logProbability((int) x));
    assertRatio(
        Divergence.gamma(4), 4, 9.5, (x, m) -> new GammaDistribution(4, m / 4).logDensity(x));
    assertRatio(
        Divergence.gamma(1), 4, 9.5, (x, m) -> new ExponentialDistribution(m).logDensity(x));
    for (int successes : new int[] {0, 4, 20}) {
      assertRatio(
          Divergence.binomial(20),
          successes,
          9.5,
          (x, m) -> new BinomialDistribution(20, m / 20).logProbability((int) x));
    }
    assertRatio(
        Divergence.logistic(),
        1,
        0.3,
        (x, m) -> new BinomialDistribution(1, m).logProbability((int) x));
    double[] x = {1, 2};
    double[] c = {0.5, 3};
    var normal = new MultivariateNormalDistribution(c, COVARIANCE);
    assertThat(Divergence.mahalanobis(COVARIANCE).between(x, c) / 2)
        .isCloseTo(Math.log(normal.density(c) / normal.density(x)), within(1e-10));
  }

  private static void assertRatio(
      Divergence divergence, double x, double mean, DoubleBinaryOperator logDensity) {
    assertThat(divergence.between(new double[] {x}, new double[] {mean}))
        .as(divergence.name())
        .isCloseTo(
            logDensity.applyAsDouble(x, x) - logDensity.applyAsDouble(x, mean), within(1e-10));
  }

  @Test
  void rejectsBadParameters() {
    assertThatIllegalArgumentException().isThrownBy(() -> Divergence.gaussian(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Divergence.mahalanobis(new double[][] {{1, 1}, {1, 1}}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Divergence.perColumn(List.of(Divergence.kullbackLeibler())));
    assertThatExceptionOfType(DomainException.class)
        .isThrownBy(() -> Points.of(new double[][] {{1, 2}}, Divergence.kullbackLeibler()))
        .withMessageStartingWith("row 1 sums to 3");
  }
}
