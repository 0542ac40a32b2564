package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.svg.Key;

/** A table of how often each label fell into each group, shaded by the share of its row. */
final class Confusion {
  private static final int MOST_COLUMNS = 31;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_LISTED = 8;

  private Confusion() {}

  /** {@code counts} holds for each label one count for each of the {@code groups}. */
  static HtmlTable of(String name, String unit, List<Key> groups, Map<String, int[]> counts) {
    Map<String, Map<Integer, Integer>> sparse = new LinkedHashMap<>();
    counts.forEach(
        (label, row) ->
            sparse.put(
                label,
                IntStream.range(0, row.length)
                    .filter(g -> row[g] > 0)
                    .boxed()
                    .collect(Collectors.toMap(g -> g, g -> row[g]))));
    return ofSparse(name, unit, groups, sparse);
  }

  /** The same from the counts that are not zero, by the index of their group. */
  static HtmlTable ofSparse(
      String name, String unit, List<Key> groups, Map<String, Map<Integer, Integer>> counts) {
    HtmlTable table = new HtmlTable("confusion", name).texts("Label");
    int room = groups.stream().mapToInt(key -> Math.max(3, key.name().length()) + 1).sum();
    boolean grid = groups.size() <= MOST_COLUMNS && room <= 130;
    if (grid) {
      groups.forEach(key -> table.column(key.name(), "count", key.mark()));
    }
    table.numbers(unit);
    if (!grid) {
      table.texts("Placed in");
    }
    // Rows in the order of their largest cells make agreement a diagonal.
    counts.entrySet().stream()
        .sorted(Comparator.comparingInt(row -> byCount(row.getValue()).findFirst().orElse(0)))
        .limit(MOST_ROWS)
        .forEach(row -> table.row(cells(row.getKey(), row.getValue(), groups, grid)));
    return table;
  }

  private static List<Cell> cells(
      String label, Map<Integer, Integer> counts, List<Key> groups, boolean grid) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(label)));
    for (int g = 0; g < groups.size() && grid; g++) {
      int count = counts.getOrDefault(g, 0);
      int shade = count == 0 ? 0 : 1 + (int) (2.99 * count / total);
      cells.add(
          Cell.number(count, count == 0 ? "·" : Digits.fixed(count, 0)).as("count shade" + shade));
    }
    cells.add(Cell.number(total, 0));
    if (!grid) {
      String listed =
          byCount(counts)
              .limit(MOST_LISTED)
              .mapToObj(g -> groups.get(g).name() + " (" + counts.get(g) + ")")
              .collect(Collectors.joining(", "));
      cells.add(Cell.of(counts.size() > MOST_LISTED ? listed + ", …" : listed));
    }
    return cells;
  }

  private static IntStream byCount(Map<Integer, Integer> counts) {
    return counts.keySet().stream()
        .sorted(
            Comparator.comparing((Integer g) -> -counts.getOrDefault(g, 0)).thenComparing(g -> g))
        .mapToInt(Integer::intValue);
  }
}
