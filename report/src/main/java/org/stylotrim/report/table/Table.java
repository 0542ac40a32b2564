package org.stylotrim.report.table;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.corpus.table.Csv;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.svg.Mark;

/**
 * A row for each of some items, declared column by column. The page can sort it and, if it is long,
 * search and filter it. The first cell of a row is its heading, and a null is an empty cell.
 */
public final class Table<T> {
  // A longer table scrolls in a box, so that what follows it stays within reach.
  private static final int MOST_UNBOXED = 30;
  // Later rows are left to the script, since a browser takes seconds to lay out thousands.
  private static final int MOST_WRITTEN = 300;

  private final List<T> items;
  private final List<Column> all = new ArrayList<>();
  String id = "";
  String name = "";

  /** A heading and the cells below it. The template reads its fields. */
  public static final class Column {
    public final String heading;
    public final List<Cell> cells;
    private String kind;
    String filter = "";
    private boolean verbatim;
    @Nullable Mark mark;

    private Column(String heading, List<Cell> cells) {
      this.heading = heading;
      this.cells = new ArrayList<>(cells);
      kind = cells.isEmpty() ? "" : cells.get(0).kind();
    }

    public boolean isNumeric() {
      return kind.startsWith("number") || kind.startsWith("count");
    }

    /** The heading as a terminal has it. */
    public String lowered() {
      return verbatim || heading.isEmpty()
          ? heading
          : Character.toLowerCase(heading.charAt(0)) + heading.substring(1);
    }
  }

  /** The cells of one item. */
  public record Row(List<Cell> cells) {}

  private Table(List<T> items) {
    this.items = items;
  }

  public static <T> Table<T> of(List<T> items) {
    return new Table<>(items);
  }

  /** Of the first {@code most} items. */
  public static <T> Table<T> of(List<T> items, int most) {
    return new Table<>(items.subList(0, Math.min(most, items.size())));
  }

  /** Of the parts of each whole, after a column with the whole's component {@code key}. */
  public static <W, T> Table<T> within(List<W> wholes, String key, Function<W, List<T>> parts) {
    Table<T> table = of(wholes.stream().flatMap(whole -> parts.apply(whole).stream()).toList());
    List<W> repeated =
        wholes.stream().flatMap(whole -> parts.apply(whole).stream().map(part -> whole)).toList();
    table.all.addAll(of(repeated).keys(key).all);
    return table;
  }

  /** Gives it an id in the page, which may be empty, and a name for screen readers. */
  public Table<T> named(String newId, String newName) {
    id = newId;
    name = newName;
    return this;
  }

  public Table<T> cells(String heading, Function<T, Cell> cell) {
    all.add(new Column(heading, items.stream().map(cell).toList()));
    return this;
  }

  public Table<T> text(String heading, Function<T, ?> value) {
    return cells(heading, item -> Cell.of(value.apply(item)));
  }

  public Table<T> number(String heading, Function<T, Number> value, DoubleFunction<String> text) {
    return cells(
        heading, value.andThen(n -> Cell.number(n, n == null ? "" : text.apply(n.doubleValue()))));
  }

  public Table<T> number(String heading, int places, Function<T, Number> value) {
    return number(heading, value, n -> Digits.fixed(n, places));
  }

  public Table<T> percent(String heading, Function<T, Number> share) {
    return number(heading, share, Wording::percent);
  }

  /** A column for each of these components of a record, parted by spaces, named as in the JSON. */
  public Table<T> keys(String keys) {
    for (String key : keys.split(" ", -1)) {
      Map<Class<?>, Method> accessors = new HashMap<>();
      text(key, item -> component(item, key, accessors));
    }
    return this;
  }

  private static @Nullable Object component(
      Object item, String key, Map<Class<?>, Method> accessors) {
    try {
      if (!accessors.containsKey(item.getClass())) {
        accessors.put(item.getClass(), item.getClass().getMethod(key));
      }
      return accessors.get(item.getClass()).invoke(item);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(item.getClass() + " has no component " + key, e);
    }
  }

  /** Gives the last column these classes of the style sheet. */
  public Table<T> as(String kind) {
    last().kind = kind;
    last().cells.replaceAll(cell -> cell.as(kind));
    return this;
  }

  /** Puts a mark before each cell of the last column. */
  public Table<T> marked(Function<T, Mark> mark) {
    Iterator<T> item = items.iterator();
    last().cells.replaceAll(cell -> cell.with(mark.apply(item.next())));
    return this;
  }

  /** Heads the last column with a mark, as one of a grid of counts. */
  void counted(Mark mark) {
    verbatim();
    last().mark = mark;
    last().kind = "count";
  }

  /** Offers a menu of the values in the last column. */
  public Table<T> filtered() {
    last().filter = "values";
    return this;
  }

  /** The same for cells that hold several values, parted by commas. */
  public Table<T> filteredByTags() {
    last().filter = "tags";
    return this;
  }

  /** Says that the last heading is a name, whose capital a terminal must keep. */
  public Table<T> verbatim() {
    last().verbatim = true;
    return this;
  }

  /** Keeps the last column only if it is {@code wanted}. */
  public Table<T> when(boolean wanted) {
    all.removeIf(column -> !wanted && column == last());
    return this;
  }

  private Column last() {
    return all.get(all.size() - 1);
  }

  public int size() {
    return items.size();
  }

  /** The headings of the rows. */
  public List<String> texts() {
    return all.get(0).cells.stream().map(Cell::text).toList();
  }

  /** Those that are shown: the ones that some row has anything for. */
  public List<Column> columns() {
    return all.stream()
        .filter(c -> c.cells.stream().anyMatch(in -> !in.text().isEmpty() || in.ribbon() != null))
        .toList();
  }

  /** Writes the values of every column. */
  public void writeCsv(Path file) throws IOException {
    Csv.write(
        file,
        all.stream().map(column -> column.heading).toList(),
        IntStream.range(0, size()).mapToObj(this::values).toList());
  }

  private List<?> values(int row) {
    @Nullable Object[] values = new Object[all.size()];
    Arrays.setAll(values, c -> all.get(c).cells.get(row).value());
    return Arrays.asList(values);
  }

  /** Those that are written as markup. */
  List<Row> rows() {
    return rows(0, Math.min(MOST_WRITTEN, size()));
  }

  /** The other rows, if there are any. */
  @Nullable PackedRows packed() {
    return size() > MOST_WRITTEN ? new PackedRows(rows(MOST_WRITTEN, size())) : null;
  }

  private List<Row> rows(int from, int to) {
    List<Column> shown = columns();
    return IntStream.range(from, to)
        .mapToObj(row -> new Row(shown.stream().map(column -> column.cells.get(row)).toList()))
        .toList();
  }

  boolean isLong() {
    return size() > MOST_UNBOXED;
  }
}
