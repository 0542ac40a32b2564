package org.stylotrim.paper.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.corpus.support.Progress;

class MixtureTest {
  @ParameterizedTest
  @EnumSource
  void componentsHaveThePapersMeans(Mixture mixture) {
    Sample sample = mixture.sample(6000, new Well19937c(1));
    assertThat(IntStream.of(sample.classes()).filter(c -> c == Clustering.TRIMMED)).hasSize(1000);
    for (int c : new int[] {0, 1, 2}) {
      double mean =
          IntStream.range(0, 6000)
              .filter(i -> sample.classes()[i] == c)
              .mapToDouble(i -> sample.rows()[i][1])
              .average()
              .orElseThrow();
      assertThat(mean).isCloseTo(10 << c, within(0.5));
    }
  }

  /** The expected means come from an independent implementation. */
  @Test
  void poissonBeatsGaussianOnThePoissonMixture() {
    List<double[]> scores =
        new Setup(null, 1, 2, Progress.NONE)
            .replicate(
                "test",
                300,
                random -> {
                  Sample sample = Mixture.POISSON.sample(120, random);
                  return new double[] {
                    sample.nmi(sample.algorithm1(Divergence.poisson(), 3, 110, 1)),
                    sample.nmi(sample.algorithm1(Divergence.squaredEuclidean(), 3, 110, 1))
                  };
                });
    assertThat(scores.stream().mapToDouble(s -> s[0]).sum() / 300).isCloseTo(0.747, within(0.01));
    assertThat(scores.stream().mapToDouble(s -> s[1]).sum() / 300).isCloseTo(0.715, within(0.01));
  }
}
