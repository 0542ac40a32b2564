package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.svg.Mark;

/** A sortable table. The first cell of a row is its heading. */
final class HtmlTable {
  // A longer table scrolls in a box, so that what follows it stays within reach.
  private static final int MOST_UNBOXED = 100;

  private final String id;
  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** {@code kind} is a class of the style sheet. */
  record Column(String heading, String kind, @Nullable Mark mark) {}

  record Row(List<Cell> cells) {}

  /** {@code order} is the number to sort by; empty for text. */
  record Cell(
      String text, String order, String kind, @Nullable Mark mark, @Nullable Ribbon ribbon) {
    static Cell of(@Nullable String text) {
      return new Cell(text == null ? "" : text, "", "", null, null);
    }

    static Cell of(Ribbon ribbon) {
      return new Cell("", Integer.toString(ribbon.runs().size()), "strip", null, ribbon);
    }

    static Cell number(@Nullable Number value, int places) {
      return value == null
          ? number("", "")
          : number(value.doubleValue(), Digits.fixed(value.doubleValue(), places));
    }

    static Cell percent(double share) {
      return number(share, Wording.percent(share));
    }

    static Cell number(double value, String text) {
      return number(
          Math.abs(value) < 1e30 ? Float.toString((float) value) : Double.toString(value), text);
    }

    private static Cell number(String order, String text) {
      return new Cell(text, order, "number", null, null);
    }

    Cell as(String newKind) {
      return new Cell(text, order, newKind, mark, ribbon);
    }

    Cell with(Mark newMark) {
      return new Cell(text, order, kind, newMark, ribbon);
    }
  }

  HtmlTable(String id, String name) {
    this.id = id;
    this.name = name;
  }

  HtmlTable column(String heading, String kind, @Nullable Mark mark) {
    columns.add(new Column(heading, kind, mark));
    return this;
  }

  HtmlTable texts(String... headings) {
    for (String heading : headings) {
      column(heading, "", null);
    }
    return this;
  }

  HtmlTable numbers(String... headings) {
    for (String heading : headings) {
      column(heading, "number", null);
    }
    return this;
  }

  void row(List<Cell> cells) {
    rows.add(new Row(new ArrayList<>(cells)));
  }

  /** Drops the columns that no row has anything for. */
  HtmlTable compact() {
    for (int c = columns.size() - 1; c > 0; c--) {
      boolean used = false;
      for (Row row : rows) {
        used |= !row.cells().get(c).text().isEmpty() || row.cells().get(c).ribbon() != null;
      }
      if (!used) {
        columns.remove(c);
        for (Row row : rows) {
          row.cells().remove(c);
        }
      }
    }
    return this;
  }

  String id() {
    return id;
  }

  String name() {
    return name;
  }

  List<Column> columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  boolean isLong() {
    return rows.size() > MOST_UNBOXED;
  }
}
