package org.stylotrim.stylometry.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stylotrim.corpus.count.Census;
import org.stylotrim.corpus.count.CountWarning;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.CountTable;

/**
 * Applies the stop list, the word list and the number of features to a table that is already
 * counted.
 */
public final class TableColumns {
  private TableColumns() {}

  /** {@code top} is 0 for all. Columns are ranked as the features of texts are. */
  public static CountTable choose(String name, CountTable table, int top, TextLoader loader) {
    TextSettings settings = loader.settings();
    Map<String, Integer> places = new LinkedHashMap<>();
    table.features().forEach(feature -> places.put(feature, places.size()));
    CountWarning.UnmatchedWordList.report(
        settings.wordlist().stream().filter(entry -> !places.containsKey(entry)).toList(),
        loader::warn);
    List<String> kept =
        (settings.wordlist().isEmpty() ? table.features() : settings.wordlist())
            .stream()
                .filter(
                    feature ->
                        places.containsKey(feature) && !settings.stopWords().contains(feature))
                .distinct()
                .toList();
    if (top > 0 && top < kept.size()) {
      kept =
          settings.wordlist().isEmpty()
              ? census(select(table, kept, places)).vocabulary(top, settings.paper())
              : kept.subList(0, top);
    }
    if (kept.isEmpty()) {
      throw new InputException(name + " has no column left after the word lists. Change them.");
    }
    return kept.size() == table.features().size() ? table : select(table, kept, places);
  }

  private static Census census(CountTable table) {
    Map<String, List<double[]>> rows = new TreeMap<>();
    for (int row = 0; row < table.chunks().size(); row++) {
      rows.computeIfAbsent(table.chunks().get(row).source(), source -> new ArrayList<>())
          .add(table.values()[row]);
    }
    Census census = new Census();
    for (List<double[]> ofSource : rows.values()) {
      double[] sums = new double[table.features().size()];
      ofSource.forEach(row -> Arrays.setAll(sums, j -> sums[j] + row[j]));
      census.add(table.features(), sums);
    }
    return census;
  }

  private static CountTable select(
      CountTable table, List<String> features, Map<String, Integer> places) {
    int[] columns =
        features.stream()
            .mapToInt(feature -> Objects.requireNonNull(places.get(feature)))
            .toArray();
    return new CountTable(
        features,
        table.chunks(),
        Arrays.stream(table.values())
            .map(row -> IntStream.of(columns).mapToDouble(j -> row[j]).toArray())
            .toArray(double[][]::new),
        table.recipe());
  }
}
