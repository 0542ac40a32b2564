package org.stylotrim.corpus.rows;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.corpus.input.ColumnChoice;
import org.stylotrim.corpus.sheet.Delimited;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;

/**
 * Reads CSV and TSV that hold prose, which is full of the commas, spaces and quotation marks that
 * elsewhere show the dialect. So each dialect is tried, and that whose rows agree best wins.
 */
final class DelimitedGrid {
  private static final int SAMPLE_ROWS = 200;

  private DelimitedGrid() {}

  /** At most {@code count} rows. */
  static Grid of(String text, int count, ColumnChoice choice) {
    Delimited sheet =
        Delimited.statesDelimiter(text) ? Delimited.of(text) : new Delimited(text, delimiter(text));
    return Grid.of(rows(sheet, count), choice);
  }

  /** One that splits nearly all rows alike; else a comma, or none if the header has one cell. */
  private static char delimiter(String text) {
    String first = text.stripLeading().lines().findFirst().orElse("");
    if (first.length() < 40 && Role.TEXT.rank(first) >= 0 && !first.matches(".*[\t;|,].*")) {
      return '\0';
    }
    char best = ',';
    double bestScore = 0;
    for (char candidate : "\t;|, ".toCharArray()) {
      // Only R parts cells with spaces, and it quotes them.
      if (text.indexOf(candidate) >= 0 && (candidate != ' ' || first.contains("\" \""))) {
        double score = agreement(sample(new Delimited(text, candidate)));
        if (score > bestScore + 0.05) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static List<Row> sample(Delimited sheet) {
    try {
      return rows(sheet, SAMPLE_ROWS);
    } catch (InputException misplacedQuote) {
      // The rows before it still count, and the real reading reports the line.
      return rowsBeforeFault(sheet);
    }
  }

  private static List<Row> rowsBeforeFault(Delimited sheet) {
    List<Row> rows = new ArrayList<>();
    try {
      sheet.forEach(rows::add);
    } catch (InputException expected) {
      rows.add(new Row(0, List.of()));
    }
    return rows;
  }

  /** The share of the rows that have the commonest number of cells, if that is two or more. */
  private static double agreement(List<Row> rows) {
    int[] counts = new int[rows.stream().mapToInt(row -> row.cells().size() + 1).max().orElse(0)];
    int most = 0;
    for (Row row : rows) {
      most = row.cells().size() < 2 ? most : Math.max(most, ++counts[row.cells().size()]);
    }
    return (double) most / Math.max(1, rows.size());
  }

  /**
   * Quotes as RFC 4180 has them, or with a backslash. But in a file whose every line has the same
   * number of tabs, a quotation mark that would join lines or fail belongs to the text.
   */
  private static List<Row> rows(Delimited sheet, int count) {
    List<Row> lines = sheet.delimiter() == ' ' ? List.of() : lines(sheet, count);
    boolean single = sheet.delimiter() == '\0';
    boolean even = single || agreement(lines) == 1;
    try {
      List<Row> quoted = sheet.head(count);
      boolean joined = !quoted.isEmpty() && even && !single && last(quoted) != last(lines);
      return joined || (even && !single && quoted.size() != lines.size()) ? lines : quoted;
    } catch (InputException misplacedQuote) {
      if (even) {
        return lines;
      }
      if (!sheet.text().contains("\\\"")) {
        throw misplacedQuote;
      }
      return new Delimited(sheet.text().replace("\\\"", "\"\""), sheet.delimiter()).head(count);
    }
  }

  private static long last(List<Row> rows) {
    return rows.get(rows.size() - 1).line();
  }

  /** The lines, split at every delimiter. */
  private static List<Row> lines(Delimited sheet, int count) {
    List<Row> rows = new ArrayList<>();
    String delimiter = "\\" + (sheet.delimiter() == '\0' ? "00" : sheet.delimiter());
    long number = 0;
    for (var lines = sheet.text().lines().iterator(); lines.hasNext() && rows.size() < count; ) {
      Row row = new Row(++number, List.of(lines.next().split(delimiter, -1)));
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }
}
