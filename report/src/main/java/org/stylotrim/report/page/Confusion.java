package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  private static List<Cell> cells(String label, int[] counts, List<Key> groups, boolean grid) {
    int total = Arrays.stream(counts).sum();
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(label)));
    for (int g = 0; g < counts.length && grid; g++) {
      int shade = counts[g] == 0 ? 0 : 1 + (int) (2.99 * counts[g] / total);
      cells.add(
          Cell.number(counts[g], counts[g] == 0 ? "·" : Digits.fixed(counts[g], 0))
              .as("count shade" + shade));
    }
    cells.add(Cell.number(total, 0));
    if (!grid) {
      String listed =
          byCount(counts)
              .limit(MOST_LISTED)
              .mapToObj(g -> groups.get(g).name() + " (" + counts[g] + ")")
              .collect(Collectors.joining(", "));
      cells.add(Cell.of(byCount(counts).count() > MOST_LISTED ? listed + ", …" : listed));
    }
    return cells;
  }

  private static IntStream byCount(int[] counts) {
    return IntStream.range(0, counts.length)
        .filter(g -> counts[g] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(g -> -counts[g]))
        .mapToInt(Integer::intValue);
  }
}
