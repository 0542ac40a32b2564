package org.stylotrim.stylometry.authors.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Any number of sources, seen a {@link PairRatios} at a time, so that no matrix of all pairs is
 * held. Most corpora are one panel.
 */
final class SourceBatches {
  static final int MOST_SOURCES = 600;

  // A larger corpus is dealt into panels of about this size, in pieces of groups of at most that.
  private static final int DEALT_SOURCES = 200;
  private static final int PIECE = 12;

  private final int sources;
  private final Function<int[], PairRatios> compare;
  private final int[] sample;
  private final PairRatios ofSample;
  private final IntFunction<double[]> vectors;
  private final int threads;
  private final Progress progress;

  /** {@code compare} makes the panel of some ascending sources; {@code vectors} gives a style. */
  SourceBatches(
      int sources,
      Function<int[], PairRatios> compare,
      IntFunction<double[]> vectors,
      int threads,
      Progress progress) {
    this.vectors = vectors;
    this.sources = sources;
    this.compare = compare;
    this.threads = threads;
    this.progress = progress;
    sample = Sampling.systematic(IntStream.range(0, sources).toArray(), MOST_SOURCES);
    ofSample = compare.apply(sample);
  }

  /** The panel that stands for the corpus: all of it, or an even sample. */
  PairRatios sample() {
    return ofSample;
  }

  boolean isSampled() {
    return sample.length < sources;
  }

  /** The sources of the sample, ascending. */
  int[] sampled() {
    return sample;
  }

  /** The panel of some ascending sources. */
  PairRatios compare(int[] some) {
    return compare.apply(some);
  }

  /** The groups of the sample, with each other source in the one whose mean style is most alike. */
  int[] extend(int[] groups) {
    if (!isSampled()) {
      return groups;
    }
    List<double[]> means = new ArrayList<>();
    for (int[] group : IndexSets.of(groups)) {
      double[] sum = vectors.apply(sample[group[0]]);
      IntStream.of(group).skip(1).forEach(i -> Vectors.addScaled(sum, 1, vectors.apply(sample[i])));
      means.add(Vectors.normalise(sum));
    }
    List<Integer> extended =
        Parallel.map(
            sources,
            threads,
            "Placing sources",
            progress,
            s -> {
              int place = Arrays.binarySearch(sample, s);
              if (place >= 0) {
                return groups[place];
              }
              double[] style = vectors.apply(s);
              return Vectors.indexOfGreatest(
                  means.stream().mapToDouble(mean -> Vectors.dot(mean, style)).toArray());
            });
    return extended.stream().mapToInt(group -> group).toArray();
  }

  /**
   * What {@code judge} says of each source, given a panel of sources that holds it and some of its
   * group.
   */
  <T> List<T> judge(int[] groups, Function<int[], List<T>> judge) {
    if (!isSampled()) {
      return judge.apply(sample);
    }
    List<int[]> dealt = deal(groups);
    List<T> findings =
        Parallel.map(
                dealt.size(), threads, "Judging sources", progress, p -> judge.apply(dealt.get(p)))
            .stream()
            .flatMap(List::stream)
            .toList();
    int[] places = new int[sources];
    int[] order = dealt.stream().flatMapToInt(IntStream::of).toArray();
    IntStream.range(0, sources).forEach(place -> places[order[place]] = place);
    return IntStream.of(places).mapToObj(findings::get).toList();
  }

  private List<int[]> deal(int[] groups) {
    List<List<Integer>> dealt = new ArrayList<>();
    for (int p = 0; p < sources / DEALT_SOURCES; p++) {
      dealt.add(new ArrayList<>());
    }
    // Trimmed sources are dealt as one more group.
    for (int[] group : IndexSets.of(IntStream.of(groups).map(group -> group + 1).toArray())) {
      int pieces = (group.length + PIECE - 1) / PIECE;
      for (int piece = 0; piece < pieces; piece++) {
        List<Integer> emptiest =
            dealt.stream().min(Comparator.comparingInt(List::size)).orElseThrow();
        for (int i = piece; i < group.length; i += pieces) {
          emptiest.add(group[i]);
        }
      }
    }
    return dealt.stream().map(panel -> panel.stream().mapToInt(s -> s).sorted().toArray()).toList();
  }
}
