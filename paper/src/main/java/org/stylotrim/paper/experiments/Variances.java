package org.stylotrim.paper.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.Plot.Axis;

/** The appendix on choosing a divergence: normal clusters whose spread varies with their mean. */
public final class Variances {
  private static final int N = 100;
  private static final int TRIALS = 50;
  private static final double[] SAME = {5, 5, 5};
  private static final double[] RISING = {1, 4, 7};
  private static final double[] PEAKED = {2, 7, 2};

  /** Standard deviations of the three clusters, and the method that the paper expects to win. */
  private record Spread(String name, double[] inX, double[] inY, int favourite) {}

  private static final List<Spread> SPREADS =
      List.of(
          new Spread("same", SAME, SAME, 0),
          new Spread("rising", RISING, RISING, 1),
          new Spread("peaked", PEAKED, PEAKED, 2),
          new Spread("rising by peaked", RISING, PEAKED, 4));

  private static final List<String> METHODS =
      List.of("Gaussian", "Poisson", "Binomial", "Gamma", "Poisson by Binomial");
  private static final List<Divergence> DIVERGENCES =
      List.of(
          Divergence.squaredEuclidean(),
          Divergence.poisson(),
          Divergence.binomial(TRIALS),
          Divergence.gamma(1),
          Divergence.perColumn(List.of(Divergence.poisson(), Divergence.binomial(TRIALS))));

  private Variances() {}

  public static Outcome run(Setup setup) {
    int replications = setup.replicationsOr(1000);
    Scores scores = new Scores(METHODS);
    List<Drawing> examples = new ArrayList<>();
    for (Spread spread : SPREADS) {
      scores.add(
          spread.name,
          setup.replicate("Spread: " + spread.name, replications, random -> trial(spread, random)));
      Sample sample = sample(spread, new Well19937c(setup.stream(spread.name).nextLong()));
      examples.add(
          Panel.scatter(
              spread.name + ": " + METHODS.get(spread.favourite),
              Axis.linear("x", 0, TRIALS),
              Axis.linear("y", 0, TRIALS),
              sample.rows(),
              sample.algorithm1(DIVERGENCES.get(spread.favourite), 3, N, setup.seed())));
    }
    return new Outcome(
        List.of(
            "100 points from normal clusters at (10, 10), (25, 25) and (40, 40), redrawn outside 0 to 50, with no trimming. The standard deviations are 5, 5, 5 (same), 1, 4, 7 (rising) or 2, 7, 2 (peaked). \"By\" gives x and y one each: the hybrid."),
        List.of(
            scores.means("variances", "Mean NMI, " + replications + " replications"),
            scores.details("variances-details")),
        Map.of(
            "variances.svg", scores.boxPlots("Divergence against spread"),
            "variances-examples.svg",
                Panel.figure(
                    "Each spread under the divergence that the paper suggests", examples)));
  }

  private static double[] trial(Spread spread, RandomGenerator random) {
    Sample sample = sample(spread, random);
    long seed = random.nextLong();
    return DIVERGENCES.stream()
        .mapToDouble(d -> sample.nmi(sample.algorithm1(d, 3, N, seed)))
        .toArray();
  }

  private static Sample sample(Spread spread, RandomGenerator random) {
    int[] classes = IntStream.generate(() -> random.nextInt(3)).limit(N).toArray();
    double[][] rows = new double[N][];
    Arrays.setAll(
        rows,
        i ->
            new double[] {
              draw(classes[i], spread.inX, random), draw(classes[i], spread.inY, random)
            });
    return new Sample(rows, classes);
  }

  private static double draw(int cluster, double[] sigma, RandomGenerator random) {
    return Mixture.within(TRIALS, () -> 10 + 15 * cluster + sigma[cluster] * random.nextGaussian());
  }
}
