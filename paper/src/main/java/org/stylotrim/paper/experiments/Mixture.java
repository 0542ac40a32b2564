package org.stylotrim.paper.experiments;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.stylotrim.bregman.Clustering;

/** The six noisy mixtures of section 4.4: three equal components in the plane. */
enum Mixture {
  GAUSSIAN(0.8),
  POISSON(0.8),
  BINOMIAL(1.1),
  GAMMA(0.6),
  CAUCHY(0.4),
  HETEROGENEOUS(0.4);

  static final int TRIALS = 100;
  static final int SHAPE = 40;
  private static final int SIGMA = 5;
  private static final int NOISE_SIDE = 60;

  /** Where the appendix cuts the single-linkage tree of 12,000 points. */
  final double largeCut;

  Mixture(double largeCut) {
    this.largeCut = largeCut;
  }

  String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** n points, of which the last sixth are uniform noise. */
  Sample sample(int n, RandomGenerator random) {
    double[][] rows = new double[n][];
    int[] classes = new int[n];
    for (int i = 0; i < n; i++) {
      classes[i] = i < n - n / 6 ? random.nextInt(3) : Clustering.TRIMMED;
      DoubleSupplier draw =
          classes[i] == Clustering.TRIMMED
              ? () -> NOISE_SIDE * random.nextDouble()
              : component(10 << classes[i], random);
      rows[i] = new double[] {draw.getAsDouble(), draw.getAsDouble()};
    }
    return new Sample(rows, classes);
  }

  private DoubleSupplier component(int mean, RandomGenerator random) {
    return switch (this) {
      case GAUSSIAN -> () -> within(2 * mean, () -> mean + SIGMA * random.nextGaussian());
      case POISSON ->
          new PoissonDistribution(
                  random,
                  mean,
                  PoissonDistribution.DEFAULT_EPSILON,
                  PoissonDistribution.DEFAULT_MAX_ITERATIONS)
              ::sample;
      case BINOMIAL ->
          () ->
              (double)
                  IntStream.range(0, TRIALS).filter(t -> random.nextInt(TRIALS) < mean).count();
      case GAMMA -> new GammaDistribution(random, SHAPE, (double) mean / SHAPE)::sample;
      case CAUCHY ->
          () ->
              within(2 * mean, () -> mean + StrictMath.tan(Math.PI * (random.nextDouble() - 0.5)));
      case HETEROGENEOUS ->
          (mean == 10 ? GAMMA : mean == 20 ? GAUSSIAN : BINOMIAL).component(mean, random);
    };
  }

  /** Draws again until the value lies strictly between 0 and the limit. */
  static double within(double limit, DoubleSupplier draw) {
    double value = draw.getAsDouble();
    while (!(value > 0 && value < limit)) {
      value = draw.getAsDouble();
    }
    return value;
  }
}
