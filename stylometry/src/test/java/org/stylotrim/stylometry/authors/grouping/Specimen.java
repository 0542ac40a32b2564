package org.stylotrim.stylometry.authors.grouping;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.compare.SourcePairs;
import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.Matrices;

/** Pairs of texts of 10,000 tokens, whose scores depend only on whether they share a group. */
final class Specimen {
  private Specimen() {}

  /**
   * @param likeness the cosine within a group, before centring
   * @param within the contrast within a group, and {@code between} that across groups
   */
  static PairRatios of(double likeness, double within, double between, int... sizes) {
    int[] groups = groups(sizes);
    int n = groups.length;
    Random random = new Random(1);
    double[][] raw =
        Matrices.symmetric(
            n, (a, b) -> (groups[a] == groups[b] ? likeness : 0) + 0.01 * random.nextGaussian());
    IntStream.range(0, n).forEach(i -> raw[i][i] = 1);
    double[] means = Stream.of(raw).mapToDouble(row -> DoubleStream.of(row).sum() / n).toArray();
    double mean = DoubleStream.of(means).sum() / n;
    double[][] centred = new double[n][n];
    IntStream.range(0, n)
        .forEach(a -> Arrays.setAll(centred[a], b -> raw[a][b] - means[a] - means[b] + mean));
    double[][] contrasts =
        Matrices.symmetric(n, (a, b) -> groups[a] == groups[b] ? within : between);
    int[] lengths = IntStream.generate(() -> 10_000).limit(n).toArray();
    return PairRatios.of(
        new SourcePairs(Gram.cosines(centred), contrasts, lengths, 5000), Constants.FITTED.ratio());
  }

  /** Of 14,000 tokens, with these partial correlations and log ratios. */
  static PairRatios of(int n, Matrices.Entry partials, Matrices.Entry ratios) {
    double[][] none = new double[n][n];
    return new PairRatios(
        new SourcePairs(none, none, IntStream.generate(() -> 14_000).limit(n).toArray(), 5000),
        Matrices.symmetric(n, ratios),
        Matrices.symmetric(n, partials));
  }

  static int[] groups(int... sizes) {
    return IntStream.range(0, sizes.length)
        .flatMap(g -> IntStream.generate(() -> g).limit(sizes[g]))
        .toArray();
  }

  static SourceBatches batches(PairRatios pairs) {
    return new SourceBatches(pairs.size(), all -> pairs, source -> new double[0], 1, Progress.NONE);
  }
}
