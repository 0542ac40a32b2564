package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stylotrim.corpus.annotate.FeatureSequence;

/** Gathers the features of many sources by name, for a {@link FeatureRanking}. Thread-safe. */
public final class Census {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final FeatureRanking ranking = FeatureRanking.inAnyOrder();
  private int sources;

  /** Tallies one source. */
  public void add(FeatureSequence sequence) {
    double[] counts = new double[sequence.types().size()];
    for (int id : sequence.ids()) {
      counts[id]++;
    }
    add(sequence.types(), counts);
  }

  /** Tallies one source that is already counted. */
  public synchronized void add(List<String> features, double[] counts) {
    boolean any = false;
    for (int j = 0; j < counts.length; j++) {
      if (counts[j] != 0) {
        ranking.add(numbers.computeIfAbsent(features.get(j), this::number), counts[j]);
        any = true;
      }
    }
    sources += any ? 1 : 0;
  }

  private int number(String feature) {
    names.add(feature);
    return names.size() - 1;
  }

  /** Those of {@code features} that no source has. */
  public synchronized List<String> unseen(List<String> features) {
    return features.stream().filter(feature -> !numbers.containsKey(feature)).toList();
  }

  /**
   * The {@code top} columns of a table: by total for the paper, else by spread among those that two
   * sources share.
   */
  public synchronized List<String> vocabulary(int top, boolean paper) {
    return paper
        ? named(ranking.mostFrequent(top, alphabetical()))
        : mostWidespread(top, Math.min(sources, 2));
  }

  /** The {@code top} features by their spread, from those found in enough sources. */
  public synchronized List<String> mostWidespread(int top, int leastSources) {
    return named(ranking.mostWidespread(top, leastSources, alphabetical()));
  }

  private Comparator<Integer> alphabetical() {
    return Comparator.comparing(names::get);
  }

  private List<String> named(int[] features) {
    return IntStream.of(features).mapToObj(names::get).toList();
  }
}
