package org.stylotrim.corpus.count;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.stylotrim.corpus.annotate.FeatureSequence;

/** How often each feature occurs and how widely, from which a vocabulary is chosen. */
public final class Census {
  private static final double SPREAD_UNIT = 1024;

  private final Map<String, Tally> tallies = new HashMap<>();

  // Whole numbers, so that the order in which sources arrive cannot change a sum.
  private static final class Tally {
    long count;
    long spread;
    int sources;
  }

  /** Tallies one source. Any thread may call it. */
  public void add(FeatureSequence sequence) {
    int[] counts = new int[sequence.types().size()];
    for (int id : sequence.ids()) {
      counts[id]++;
    }
    synchronized (this) {
      for (int id = 0; id < counts.length; id++) {
        if (counts[id] > 0) {
          Tally tally = tallies.computeIfAbsent(sequence.types().get(id), type -> new Tally());
          tally.count += counts[id];
          tally.spread += Math.round(SPREAD_UNIT * Math.sqrt(counts[id]));
          tally.sources++;
        }
      }
    }
  }

  /** The {@code top} features by their total count. */
  List<String> mostFrequent(int top) {
    return best(top, 1, tally -> tally.count);
  }

  /**
   * The {@code top} features by the sum over sources of the root of their count, from those found
   * in enough sources. A name that fills one book then ranks below a word that all books use.
   */
  public List<String> mostWidespread(int top, int leastSources) {
    return best(top, leastSources, tally -> tally.spread);
  }

  private synchronized List<String> best(int top, int leastSources, ToLongFunction<Tally> score) {
    return tallies.entrySet().stream()
        .filter(entry -> entry.getValue().sources >= leastSources)
        .sorted(
            Comparator.<Map.Entry<String, Tally>>comparingLong(
                    entry -> -score.applyAsLong(entry.getValue()))
                .thenComparing(Map.Entry::getKey))
        .limit(top)
        .map(Map.Entry::getKey)
        .toList();
  }
}
