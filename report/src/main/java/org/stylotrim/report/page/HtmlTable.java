package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.svg.Mark;

/**
 * A table that the page can sort and, if it is long, search and filter. The first cell of a row is
 * its heading.
 */
final class HtmlTable {
  // A longer table scrolls in a box, so that what follows it stays within reach.
  private static final int MOST_UNBOXED = 30;

  // Later rows are left to the script, since a browser takes seconds to lay out thousands.
  private static final int MOST_WRITTEN = 300;

  private static final Pattern READABLE = Pattern.compile("−?[\\d,.]+%?");

  private final String id;
  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /**
   * {@code kind} is a class of the style sheet; {@code filter} is as tables.js knows it, or empty.
   */
  record Column(String heading, String kind, @Nullable Mark mark, String filter) {}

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

    static Cell probability(@Nullable Double value) {
      return value == null ? number("", "") : number(value, ClusterSentences.probability(value));
    }

    static Cell number(double value, String text) {
      return number(
          Math.abs(value) < 1e30 ? Float.toString((float) value) : Double.toString(value), text);
    }

    private static Cell number(String order, String text) {
      return new Cell(text, order, "number", null, null);
    }

    /** Whether the script can sort it by the number that its text shows. */
    boolean isReadable() {
      return kind.equals("number") && READABLE.matcher(text).matches();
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
    columns.add(new Column(heading, kind, mark, ""));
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

  /** Offers a menu of the values in each of these columns. */
  HtmlTable filtered(String... headings) {
    return filter("values", List.of(headings));
  }

  /** The same for a column whose cells hold several values, parted by commas. */
  HtmlTable filteredByTags(String heading) {
    return filter("tags", List.of(heading));
  }

  private HtmlTable filter(String filter, List<String> headings) {
    columns.replaceAll(
        c ->
            headings.contains(c.heading())
                ? new Column(c.heading(), c.kind(), c.mark(), filter)
                : c);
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

  /** Those that are written as markup. */
  List<Row> rows() {
    return rows.subList(0, Math.min(MOST_WRITTEN, rows.size()));
  }

  /** The other rows, if there are any. */
  @Nullable PackedRows packed() {
    return rows.size() > MOST_WRITTEN
        ? new PackedRows(rows.subList(MOST_WRITTEN, rows.size()))
        : null;
  }

  boolean isLong() {
    return rows.size() > MOST_UNBOXED;
  }
}
