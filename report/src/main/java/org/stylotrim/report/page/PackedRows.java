package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.page.HtmlTable.Row;
import org.stylotrim.report.page.Ribbon.Run;
import org.stylotrim.report.svg.Mark;

/**
 * The later rows of a long table, as JSON from which tables.js builds those that it shows. Each
 * kind of cell and of run in a ribbon is written once as markup, for the script to copy.
 */
final class PackedRows {
  private final Map<Shape, Integer> shapes = new LinkedHashMap<>();
  private final Map<RunShape, Integer> runs = new LinkedHashMap<>();
  private final String json;

  /** A cell without its content; {@code heading} if it is the first of its row. */
  record Shape(Cell cell, boolean heading) {}

  /** A run without its width. */
  record RunShape(Mark mark, String caption, String description, boolean odd) {
    String percent() {
      return "0";
    }
  }

  PackedRows(List<Row> rows) {
    List<Cell> first = rows.get(0).cells();
    int[] usual = new int[first.size()];
    Arrays.setAll(usual, c -> shape(first.get(c), c));
    List<List<Object>> packed = new ArrayList<>();
    for (Row row : rows) {
      List<Object> cells = new ArrayList<>();
      for (int c = 0; c < usual.length; c++) {
        cells.add(pack(row.cells().get(c), c, usual[c]));
      }
      packed.add(cells);
    }
    json = ScriptData.of(new TreeMap<>(Map.of("usual", usual, "rows", packed)));
  }

  /** Only its text, if it has the column's usual shape and sorts as that text reads. */
  private Object pack(Cell cell, int column, int usual) {
    int shape = shape(cell, column);
    Ribbon ribbon = cell.ribbon();
    if (shape == usual && ribbon == null && (cell.order().isEmpty() || cell.isReadable())) {
      return cell.text();
    }
    Double order = cell.order().isEmpty() ? null : Double.valueOf(cell.order());
    if (ribbon == null) {
      return Arrays.asList(cell.text(), shape, order);
    }
    List<Number> parts = new ArrayList<>();
    for (Run run : ribbon.runs()) {
      RunShape look = new RunShape(run.mark(), run.caption(), run.description(), run.odd());
      parts.add(runs.computeIfAbsent(look, key -> runs.size()));
      parts.add(Double.valueOf(run.percent()));
    }
    return Arrays.asList(cell.text(), shape, order, ribbon.source(), ribbon.notches(), parts);
  }

  private int shape(Cell cell, int column) {
    Shape shape = new Shape(new Cell("", "", cell.kind(), cell.mark(), null), column == 0);
    return shapes.computeIfAbsent(shape, key -> shapes.size());
  }

  List<Shape> shapes() {
    return List.copyOf(shapes.keySet());
  }

  List<RunShape> runs() {
    return List.copyOf(runs.keySet());
  }

  String json() {
    return json;
  }
}
