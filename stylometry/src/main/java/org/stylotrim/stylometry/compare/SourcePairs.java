package org.stylotrim.stylometry.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.model.Contrast;
import org.stylotrim.stylometry.model.SourceStyles;

/**
 * What is measured of each pair of some sources of a count table.
 *
 * @param cosines of the sources' directions of style, which are relative to the corpus
 * @param contrasts the {@link Contrast}, which means the same in every corpus
 * @param lengths in tokens
 * @param features how many the directions have
 */
public record SourcePairs(double[][] cosines, double[][] contrasts, int[] lengths, int features) {
  /** There are at least two {@code sources}. */
  public static SourcePairs of(SourceStyles styles, int[] sources, int threads) {
    int[] columns = styles.commonest(Contrast.MOST_FEATURES);
    double[] dispersions = styles.dispersions(columns);
    int[] lengths = IntStream.of(sources).map(s -> Math.max(1, styles.whole(s).length())).toArray();
    double[][] counts =
        IntStream.of(sources)
            .mapToObj(s -> IntStream.of(columns).mapToDouble(styles.whole(s).counts()::get))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
    List<double[]> lower =
        Parallel.map(
            counts.length,
            threads,
            "Comparing sources",
            Progress.NONE,
            a ->
                IntStream.range(0, a)
                    .mapToDouble(
                        b ->
                            Contrast.between(
                                counts[a], lengths[a], counts[b], lengths[b], dispersions))
                    .toArray());
    double[][] vectors = styles.vectors(sources);
    return new SourcePairs(
        Gram.of(vectors),
        Matrices.symmetric(counts.length, (a, b) -> lower.get(a)[b]),
        lengths,
        vectors[0].length);
  }

  public int size() {
    return lengths.length;
  }
}
