package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.Family;

/** Gathers the features of many sources by name, for a {@link FeatureRanking}. Thread-safe. */
final class Census {
  private final Map<Family, Map<String, Integer>> numbers = new EnumMap<>(Family.class);
  private final List<Column> columns = new ArrayList<>();
  private final FeatureRanking ranking = FeatureRanking.inAnyOrder();

  /** By number plus one, the count in the source at hand. */
  private int[] sums = new int[1024];

  /** Numbers the column of each type, with {@link Families#NONE} for null. */
  TypeCodes codes(Function<TokenSequence, Function<TokenType, @Nullable Column>> rule) {
    return Families.codes(rule, tokens -> this::numberOf);
  }

  /** Tallies the backbone of one source. */
  void add(FeatureSequence sequence) {
    int[] counts = new int[sequence.types().size()];
    for (int id : sequence.ids()) {
      counts[id]++;
    }
    int[] features = new int[counts.length];
    Arrays.setAll(features, i -> numberOf(new Column(Family.BACKBONE, sequence.types().get(i))));
    add(features, counts);
  }

  /** Tallies features of one source by their numbers, which may repeat or be negative for none. */
  synchronized void add(int[] features, int[] counts) {
    if (sums.length <= columns.size()) {
      sums = new int[2 * columns.size()];
    }
    for (int i = 0; i < features.length; i++) {
      sums[features[i] + 1] += counts[i];
    }
    sums[0] = 0;
    for (int feature : features) {
      if (sums[feature + 1] != 0) {
        ranking.add(feature, sums[feature + 1]);
        sums[feature + 1] = 0;
      }
    }
  }

  synchronized int numberOf(Column column) {
    Map<String, Integer> ofFamily =
        numbers.computeIfAbsent(column.family(), key -> new HashMap<>());
    Integer known = ofFamily.putIfAbsent(column.feature(), columns.size());
    if (known != null) {
      return known;
    }
    columns.add(column);
    return columns.size() - 1;
  }

  /** Whether any source has a feature. */
  synchronized boolean has(Column column) {
    return ranking.has(numberOf(column));
  }

  /** The {@code top} columns of all families together: by total for the paper, else by spread. */
  synchronized List<Column> best(int top, int leastSources, boolean paper) {
    Comparator<Integer> ties = Comparator.comparing(columns::get, Column.ALPHABETICAL);
    int[] best =
        paper ? ranking.mostFrequent(top, ties) : ranking.mostWidespread(top, leastSources, ties);
    return IntStream.of(best).mapToObj(columns::get).toList();
  }
}
