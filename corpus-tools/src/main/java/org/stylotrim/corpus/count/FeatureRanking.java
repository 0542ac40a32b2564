package org.stylotrim.corpus.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Ranks numbered features, whether they come from texts, from a table or from a fold of a
 * cross-validation.
 *
 * <p>A feature's spread is the sum over sources of the square root of its count. A name that fills
 * one book then ranks below a word that all books use.
 */
public final class FeatureRanking {
  private static final double STEPS_IN_ONE = 1024;

  private final boolean rounds;

  private double[] totals;
  private double[] spreads;
  private int[] sources;

  /** {@code features} is how many to expect; more may come. */
  public FeatureRanking(int features) {
    this(features, false);
  }

  /**
   * A ranking that rounds each root, so that the order in which sources arrive cannot change a sum.
   */
  static FeatureRanking inAnyOrder() {
    return new FeatureRanking(0, true);
  }

  private FeatureRanking(int features, boolean rounds) {
    this.rounds = rounds;
    totals = new double[features];
    spreads = new double[features];
    sources = new int[features];
  }

  /** Notes how often one source uses a feature. A negative measurement counts by its size. */
  public void add(int feature, double count) {
    if (feature >= totals.length) {
      totals = Arrays.copyOf(totals, 2 * feature + 1);
      spreads = Arrays.copyOf(spreads, totals.length);
      sources = Arrays.copyOf(sources, totals.length);
    }
    if (count != 0) {
      totals[feature] += Math.abs(count);
      double root = Math.sqrt(Math.abs(count));
      spreads[feature] += rounds ? Math.rint(STEPS_IN_ONE * root) : root;
      sources[feature]++;
    }
  }

  /** Notes one source's count of every feature. */
  public void add(double[] counts) {
    for (int feature = 0; feature < counts.length; feature++) {
      add(feature, counts[feature]);
    }
  }

  boolean has(int feature) {
    return feature < sources.length && sources[feature] > 0;
  }

  /** At most {@code top} features by their total count, as the paper ranks them. */
  public int[] mostFrequent(int top, Comparator<Integer> ties) {
    return best(totals, top, 1, ties);
  }

  /** At most {@code top} features by their spread, from those found in enough sources. */
  public int[] mostWidespread(int top, int leastSources, Comparator<Integer> ties) {
    return best(spreads, top, leastSources, ties);
  }

  private int[] best(double[] scores, int top, int leastSources, Comparator<Integer> ties) {
    Comparator<Integer> betterFirst =
        (a, b) -> scores[a] == scores[b] ? ties.compare(a, b) : scores[a] > scores[b] ? -1 : 1;
    PriorityQueue<Integer> leaders = new PriorityQueue<>(betterFirst.reversed());
    double floor = 0;
    for (int feature = 0; feature < scores.length; feature++) {
      if (sources[feature] >= Math.max(1, leastSources) && scores[feature] >= floor) {
        leaders.add(feature);
        if (leaders.size() > top) {
          floor = scores[leaders.remove()];
        }
      }
    }
    int[] best = new int[leaders.size()];
    for (int place = best.length - 1; place >= 0; place--) {
      best[place] = leaders.remove();
    }
    return best;
  }
}
