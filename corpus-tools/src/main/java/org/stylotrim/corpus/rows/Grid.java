package org.stylotrim.corpus.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.corpus.input.ColumnChoice;
import org.stylotrim.corpus.sheet.Sheet.Row;

/**
 * Rows under a header.
 *
 * @param header a name for each column: empty for row names, and its number where there is none
 */
record Grid(List<String> header, List<Row> rows) {
  /** How far down a title and remarks may push the header. */
  private static final int TOP_ROWS = 10;

  /** The most words in a header. */
  private static final int HEADER_WORDS = 4;

  /** Finds the header among the first rows of a sheet, or sees that there is none. */
  static Grid of(List<Row> rows, ColumnChoice choice) {
    if (rows.isEmpty()) {
      return new Grid(List.of(), rows);
    }
    int[] widths = rows.stream().mapToInt(Row::width).sorted().toArray();
    int usual = widths[widths.length * 2 / 3];
    int first = 0;
    for (int i = 0; i < Math.min(TOP_ROWS, rows.size() - 1); i++) {
      Row row = rows.get(i);
      boolean wide = row.width() >= Math.min(2, usual) && row.width() >= usual - 1;
      boolean remark = row.cell(0).startsWith("#") && row.cell(0).length() > 1;
      if ((wide || usual == 2) && !remark && namesColumns(row, choice)) {
        return under(row, rows.subList(i + 1, rows.size()));
      }
      if (wide && !remark && !isBrief(row)) {
        break;
      }
      first += first == i && (!wide || remark) ? 1 : 0;
    }
    List<Row> rest = rows.subList(first + 1, rows.size());
    if (!rest.isEmpty() && isBrief(rows.get(first)) && !recurs(rows.get(first), rest)) {
      return under(rows.get(first), rest);
    }
    List<String> numbers = IntStream.rangeClosed(1, usual).mapToObj(Integer::toString).toList();
    return new Grid(numbers, rows.subList(first, rows.size()));
  }

  List<String> column(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  private static boolean namesColumns(Row row, ColumnChoice choice) {
    return cells(row).stream()
        .anyMatch(
            cell ->
                (cell.equalsIgnoreCase(choice.text()) && !cell.matches("[0-9]+"))
                    || (cell.length() < 40 && Role.TEXT.rank(cell) >= 0 && isBrief(row)));
  }

  private static boolean isBrief(Row row) {
    return cells(row).stream().allMatch(cell -> ColumnProfile.words(cell) <= HEADER_WORDS);
  }

  /** A row whose cell comes again in its column holds a label, and is no header. */
  private static boolean recurs(Row row, List<Row> rest) {
    return IntStream.range(0, row.width())
        .filter(column -> !row.cell(column).isEmpty() && !Role.namesAnyRole(row.cell(column)))
        .anyMatch(column -> rest.stream().anyMatch(r -> r.cell(column).equals(row.cell(column))));
  }

  private static Grid under(Row header, List<Row> rows) {
    List<String> names = cells(header);
    // R's write.table gives its row names no header.
    if (rows.stream().allMatch(row -> row.cells().size() == header.cells().size() + 1)
        && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
        && rows.stream().allMatch(row -> ColumnProfile.words(row.cell(0)) <= HEADER_WORDS)
        && rows.stream().anyMatch(row -> row.width() > header.cells().size())) {
      names.addAll(0, Collections.singleton(""));
    }
    // Files that were joined end to end repeat their header.
    return new Grid(names, rows.stream().filter(r -> !r.cells().equals(header.cells())).toList());
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.cells().size(); column++) {
      cells.add(row.cell(column));
    }
    return cells;
  }
}
