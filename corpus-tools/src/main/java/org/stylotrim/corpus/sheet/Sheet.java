package org.stylotrim.corpus.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;

/** Rows of cells, from delimited text or a workbook. Rows are streamed, and may be read again. */
public interface Sheet {
  /**
   * A row with at least one filled cell.
   *
   * @param line its number in the file, from 1
   */
  record Row(long line, List<String> cells) {
    /** The cell without the space around it; empty beyond the row's end. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? trim(cells.get(column)) : "";
    }

    /** The cells as column names are compared: trimmed and in lower case. */
    public List<String> keys() {
      return cells.stream().map(cell -> trim(cell).toLowerCase(Locale.ROOT)).toList();
    }

    /** The number of cells up to the last filled one. */
    public int width() {
      int width = cells.size();
      while (width > 0 && cell(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    private static String trim(String cell) {
      int from = 0;
      int to = cell.length();
      while (from < to && isBlank(cell.charAt(from))) {
        from++;
      }
      while (to > from && isBlank(cell.charAt(to - 1))) {
        to--;
      }
      return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
      return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }
  }

  /** Gives each row to {@code visitor} until that returns false. */
  void forEach(Predicate<Row> visitor);

  /** What parts the cells; 0 in a workbook. */
  char delimiter();

  /** At most {@code count} rows from the top. */
  default List<Row> head(int count) {
    List<Row> rows = new ArrayList<>();
    forEach(row -> rows.add(row) && rows.size() < count);
    return rows;
  }

  /** Opens a file's content. Errors and warnings do not name the file. */
  static Sheet of(byte[] bytes, @Nullable String encoding, Consumer<Warning> warnings) {
    if (Signatures.isZip(bytes)) {
      return Workbook.open(bytes, warnings);
    }
    if (Signatures.isOldOffice(bytes)) {
      throw new InputException(
          "is an old Excel file or has a password. Save it as xlsx or CSV, without one.");
    }
    Decoding.Decoded decoded = Decoding.decode(bytes, encoding);
    decoded.reportForTable(warnings);
    return Delimited.of(decoded.text());
  }
}
