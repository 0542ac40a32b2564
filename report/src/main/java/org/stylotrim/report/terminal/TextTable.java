package org.stylotrim.report.terminal;

import java.util.ArrayList;
import java.util.List;

/** Columns aligned for a terminal. */
public final class TextTable {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** {@code alignment} holds {@code l} or {@code r} for each column; the last letter repeats. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  public TextTable row(Object... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<?> cells) {
    rows.add(cells.stream().map(cell -> Lines.printable(cell.toString())).toList());
    return this;
  }

  List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        if (widths[i] == 0) {
          continue;
        }
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        boolean left = alignment.charAt(Math.min(i, alignment.length() - 1)) == 'l';
        line.append("  ").append(left ? row.get(i) + padding : padding + row.get(i));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static int width(String text) {
    return text.codePoints()
        .map(
            c ->
                Character.getType(c) == Character.NON_SPACING_MARK
                    ? 0
                    : Character.isIdeographic(c) ? 2 : 1)
        .sum();
  }
}
