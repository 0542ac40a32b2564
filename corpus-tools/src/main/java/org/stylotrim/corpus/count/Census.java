package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.Family;

/** Gathers the features of many sources by name, for a {@link FeatureRanking}. Thread-safe. */
public final class Census {
  private final Map<Family, Map<String, Integer>> numbers = new EnumMap<>(Family.class);
  private final List<Column> columns = new ArrayList<>();
  private final FeatureRanking ranking = FeatureRanking.inAnyOrder();

  /** Tallies the backbone of one source. */
  public void add(FeatureSequence sequence) {
    double[] counts = new double[sequence.types().size()];
    for (int id : sequence.ids()) {
      counts[id]++;
    }
    add(Family.BACKBONE, sequence.types(), counts);
  }

  /** Tallies one family of one source. */
  synchronized void add(Family family, List<String> features, double[] counts) {
    Map<String, Integer> ofFamily = numbers.computeIfAbsent(family, key -> new HashMap<>());
    for (int j = 0; j < counts.length; j++) {
      if (counts[j] != 0) {
        ranking.add(numberOf(ofFamily, family, features.get(j)), counts[j]);
      }
    }
  }

  private int numberOf(Map<String, Integer> ofFamily, Family family, String feature) {
    Integer number = ofFamily.get(feature);
    if (number == null) {
      number = columns.size();
      ofFamily.put(feature, number);
      columns.add(new Column(family, feature));
    }
    return number;
  }

  /** Whether any source has a feature. */
  synchronized boolean has(Column column) {
    return numbers.getOrDefault(column.family(), Map.of()).containsKey(column.feature());
  }

  /** Those of {@code features} that the backbone of no source has. */
  public List<String> unseen(List<String> features) {
    return features.stream().filter(name -> !has(new Column(Family.BACKBONE, name))).toList();
  }

  /** The {@code top} features by their spread, from those found in enough sources. */
  public List<String> mostWidespread(int top, int leastSources) {
    return best(top, leastSources, false).stream().map(Column::feature).toList();
  }

  /** The {@code top} columns of all families together: by total for the paper, else by spread. */
  synchronized List<Column> best(int top, int leastSources, boolean paper) {
    Comparator<Integer> ties = Comparator.comparing(columns::get, Column.ALPHABETICAL);
    int[] best =
        paper ? ranking.mostFrequent(top, ties) : ranking.mostWidespread(top, leastSources, ties);
    return IntStream.of(best).mapToObj(columns::get).toList();
  }
}
