package org.stylotrim.corpus.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.input.ColumnChoice;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.sheet.Cells;
import org.stylotrim.corpus.sheet.Sheet;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.RowsWarning;

/**
 * The texts of a table.
 *
 * @param encoding how the table was decoded; empty for a workbook
 * @param labelled whether a column holds labels, or the user has said that none does
 * @param textNamed whether the user or a header, and not just its content, marks the text column
 */
public record TextRows(List<Text> texts, String encoding, boolean labelled, boolean textNamed) {
  /** Enough rows to tell texts from counts. */
  private static final int SAMPLE_ROWS = 100;

  /** What Excel keeps of a cell. */
  private static final int LONGEST_CELL = 32_767;

  private static final Pattern JSON_KEY = Pattern.compile("\"([\\w -]{1,40}+)\"\\s*+:");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\\\\])");

  /**
   * One row, or several that share an id.
   *
   * @param row the line on which it starts, or the number of its record in JSON
   */
  public record Text(
      long row,
      @Nullable String id,
      @Nullable String label,
      @Nullable String work,
      String text,
      Map<String, String> variables) {}

  /** Whether a file is a table of texts, and not one of counts or of anything else. */
  public static boolean holdsTexts(byte[] bytes, InputOptions options) {
    try {
      return Failures.guarded(
          () -> read(bytes, options, SAMPLE_ROWS, unused -> {}, false).isPresent());
    } catch (InputException unreadable) {
      // If the rows before the fault hold texts, their reader is the one to report it.
      return options.columns().text() != null || opensWithTextHeader(bytes);
    }
  }

  /**
   * Whether the first line names a column of texts and another of its roles, or JSON a field of
   * texts.
   */
  public static boolean opensWithTextHeader(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 2048), ISO_8859_1);
    if (JsonGrid.isJson(
        head.isEmpty() || head.charAt(0) < 0x80 ? head : head.replaceFirst("^\\P{ASCII}+", ""))) {
      return JSON_KEY.matcher(head).results().anyMatch(key -> Role.TEXT.rank(key.group(1)) >= 0);
    }
    List<String> cells = new ArrayList<>();
    StringBuilder last = new StringBuilder();
    for (int at = 0;
        at < head.length() && head.charAt(at) != '\n' && head.charAt(at) != '\r';
        at++) {
      char c = head.charAt(at);
      if (c == '\t' || c == ';' || c == '|' || c == ',') {
        cells.add(last.toString());
        last.setLength(0);
      } else if (c > 0 && c < 0x80) {
        last.append(c);
      }
    }
    cells.add(last.toString());
    return cells.size() < 40
        && cells.stream().allMatch(cell -> ColumnProfile.words(cell) < 4)
        && cells.stream().anyMatch(cell -> Role.TEXT.rank(cell) == 0)
        && cells.stream().filter(Role::namesAnyRole).count() > 1;
  }

  /**
   * Reads a table; empty if no column holds texts. Errors and warnings do not name the file.
   *
   * @throws InputException if the file is damaged, or lacks a column that the options choose
   */
  public static Optional<TextRows> read(
      byte[] bytes, InputOptions options, Consumer<Warning> warnings) {
    return Failures.guarded(() -> read(bytes, options, Integer.MAX_VALUE, warnings, true));
  }

  private static Optional<TextRows> read(
      byte[] bytes, InputOptions options, int count, Consumer<Warning> warnings, boolean whole) {
    ColumnChoice choice = options.columns();
    List<Warning> remarks = new ArrayList<>();
    Grid grid;
    String encoding = "";
    if (Signatures.isZip(bytes) || Signatures.isOldOffice(bytes)) {
      grid = Grid.of(Sheet.of(bytes, null, remarks::add).head(count), choice);
    } else {
      Decoding.Decoded decoded = Decoding.decode(bytes, options.encoding());
      decoded.reportForTable(remarks::add);
      encoding = decoded.encoding();
      grid =
          JsonGrid.isJson(decoded.text())
              ? JsonGrid.of(decoded.text(), choice)
              : DelimitedGrid.of(decoded.text(), count, choice);
    }
    ColumnFinder columns = new ColumnFinder(grid, choice);
    int text = columns.column(Role.TEXT);
    if (text < 0) {
      return Optional.empty();
    }
    remarks.forEach(warnings);
    List<Text> texts = whole ? texts(grid, columns, warnings) : List.of();
    if (choice.id() != null && columns.column(Role.ID) >= 0) {
      texts = joined(texts);
    }
    warnings.accept(
        new RowsWarning.ColumnsTaken(
            Objects.requireNonNull(header(grid, text)),
            header(grid, columns.column(Role.LABEL)),
            header(grid, columns.column(Role.ID)),
            header(grid, columns.column(Role.WORK)),
            columns.otherProse()));
    return Optional.of(
        new TextRows(
            texts,
            encoding,
            choice.label() != null || columns.column(Role.LABEL) >= 0,
            choice.text() != null || Role.TEXT.rank(grid.header().get(text)) >= 0));
  }

  private static List<Text> texts(Grid grid, ColumnFinder columns, Consumer<Warning> warnings) {
    int column = columns.column(Role.TEXT);
    List<String> cells = grid.column(column);
    // Exports that keep a row on one line write its line ends as \n.
    boolean escaped =
        cells.stream().noneMatch(cell -> cell.contains("\n"))
            && cells.stream().anyMatch(cell -> cell.contains("\\n"));
    List<Text> texts = new ArrayList<>();
    List<Integer> others = columns.variables();
    List<Long> cut = new ArrayList<>();
    for (Row row : grid.rows()) {
      if (row.width() > grid.header().size()) {
        throw new InputException(
            "line "
                + row.line()
                + " has more cells than the header, so a text would be cut."
                + " Put each text in quotation marks, or save the table again as CSV.");
      }
      String text = Cells.isMissing(row.cell(column)) ? "" : row.cells().get(column);
      if (text.length() == LONGEST_CELL) {
        cut.add(row.line());
      }
      texts.add(
          new Text(
              row.line(),
              name(row, columns.column(Role.ID)),
              name(row, columns.column(Role.LABEL)),
              name(row, columns.column(Role.WORK)),
              escaped ? unescape(text) : text,
              Variables.of(grid.header(), others, row)));
    }
    if (!cut.isEmpty()) {
      warnings.accept(new RowsWarning.CutByExcel(cut));
    }
    return texts;
  }

  private static List<Text> joined(List<Text> rows) {
    Map<List<Object>, List<Text>> groups = new LinkedHashMap<>();
    for (Text row : rows) {
      List<Object> key =
          row.id() == null ? List.of(row.row()) : List.of(row.id(), String.valueOf(row.label()));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    List<Text> texts = new ArrayList<>();
    for (List<Text> group : groups.values()) {
      Text first = group.get(0);
      String text = String.join("\n", group.stream().map(Text::text).toList());
      texts.add(
          new Text(first.row(), first.id(), first.label(), first.work(), text, first.variables()));
    }
    return texts;
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    String.valueOf("\n\r\t\\".charAt("nrt\\".indexOf(escape.group(1))))));
  }

  /** A cell as a name on one line; null if it is missing. */
  private static @Nullable String name(Row row, int column) {
    String cell = row.cell(column);
    return Cells.isMissing(cell) ? null : FileNames.compose(cell.replaceAll("[\\s\\h]+", " "));
  }

  private static @Nullable String header(Grid grid, int column) {
    if (column < 0) {
      return null;
    }
    String name = grid.header().get(column);
    return name.isEmpty() ? Integer.toString(column + 1) : name;
  }
}
