package org.stylotrim.corpus.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.stylotrim.corpus.support.InputException;

/** Text whose cells are parted by commas, semicolons, tabs, bars or spaces. */
public record Delimited(String text, char delimiter) implements Sheet {
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final int SAMPLE_ROWS = 30;

  /** Whether the first line is Excel's hint at the delimiter. */
  public static boolean statesDelimiter(String text) {
    return EXCEL_HINT.matcher(text).lookingAt();
  }

  /** Finds the delimiter. */
  public static Delimited of(String text) {
    Matcher hint = EXCEL_HINT.matcher(text);
    if (hint.lookingAt() && hint.group(1).matches("[,;\t| ]")) {
      return new Delimited("\n" + text.substring(hint.end()), hint.group(1).charAt(0));
    }
    // A delimiter that splits rows evenly wins over a comma that does, which may be a decimal one.
    char best = ',';
    double bestScore = 0;
    for (char candidate : "\t;|, ".toCharArray()) {
      if (text.indexOf(candidate) < 0) {
        continue;
      }
      double score = new Delimited(text, candidate).evenness() * (candidate == ' ' ? 0.7 : 1);
      if (score > bestScore + 0.1) {
        best = candidate;
        bestScore = score;
      }
    }
    return new Delimited(text, best);
  }

  /** From 0 to 1: how many of the first rows are split at all, and how many of them alike. */
  private double evenness() {
    List<Row> rows = new ArrayList<>();
    try {
      forEach(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
    } catch (InputException misplacedQuote) {
      // The rows before it still count, and the real reading reports the line.
      rows.add(new Row(0, List.of()));
    }
    Map<Integer, Integer> widths = new HashMap<>();
    int split = 0;
    int alike = 0;
    for (Row row : rows) {
      if (row.cells().size() > 1) {
        split++;
        alike = Math.max(alike, widths.merge(row.cells().size(), 1, Integer::sum));
      }
    }
    return split == 0 ? 0 : (0.8 * split + 0.2 * alike) / rows.size();
  }

  @Override
  public void forEach(Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            // In this mode the nothing between two spaces is null, and "" is an empty cell.
            .setQuoteMode(delimiter == ' ' ? QuoteMode.ALL_NON_NULL : QuoteMode.MINIMAL)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && !TableFiles.isOurs(text))
            .get();
    // R's write.table escapes a quote with a backslash.
    String source = delimiter == ' ' ? text.replace("\\\"", "\"\"") : text;
    long line = 1;
    try (CSVParser parser = CSVParser.parse(source, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = Arrays.stream(record.values()).filter(Objects::nonNull).toList();
        Row row = new Row(line, cells);
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "line "
              + line
              + " has a quotation mark that is not closed or not at the end of its cell."
              + " Mend it, or save the table again as CSV.",
          e);
    }
  }
}
