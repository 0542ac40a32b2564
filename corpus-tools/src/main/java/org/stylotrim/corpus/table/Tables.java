package org.stylotrim.corpus.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.format.tagged.TaggedFormat;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.rows.TextRows;
import org.stylotrim.corpus.sheet.Sheet;
import org.stylotrim.corpus.sheet.TableFiles;
import org.stylotrim.corpus.support.AtomicFiles;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning;

/** Reads and writes count tables. A table that cannot be read throws {@code InputException}. */
public final class Tables {
  private Tables() {}

  /** Whether {@code path} is a table of counts, where the options say nothing. */
  public static boolean isTable(Path path) {
    return isTable(path, InputOptions.defaults());
  }

  /**
   * Whether {@code path} is a table of counts: not a text, going by its extension and for .txt by
   * its content, and not a table with a text in each row.
   */
  public static boolean isTable(Path path, InputOptions options) {
    if (!TableFiles.isTable(path)) {
      return false;
    }
    try {
      if (!Files.isRegularFile(path) || TableFiles.isOurs(path)) {
        return true;
      }
      byte[] bytes = Limits.read(path);
      return !TaggedFormat.isInColumns(bytes) && !TextRows.holdsTexts(bytes, options);
    } catch (InputException unreadable) {
      return true; // Reading it as a table reports why.
    }
  }

  /** Reads CSV as Excel, R and pandas save it, xlsx, or stylo's table of frequencies. */
  public static CountTable read(Path path, Consumer<Warning> warnings) {
    return read(path, null, warnings);
  }

  /** Reads a table in the given encoding, or in the detected one if that is null. */
  public static CountTable read(Path path, @Nullable String encoding, Consumer<Warning> warnings) {
    String name = path.toString();
    return read(name, Failures.at(name, () -> Limits.read(path)), encoding, warnings);
  }

  /** Reads a table from memory; {@code name} is for messages. */
  public static CountTable read(String name, byte[] bytes, Consumer<Warning> warnings) {
    return read(name, bytes, null, warnings);
  }

  private static CountTable read(
      String name, byte[] bytes, @Nullable String encoding, Consumer<Warning> warnings) {
    Consumer<Warning> named = warning -> warnings.accept(new FileWarning.InFile(name, warning));
    return Failures.at(name, () -> TableReader.read(Sheet.of(bytes, encoding, named), named));
  }

  /** Writes CSV atomically, under one line that holds the version, recipe and spans. */
  public static void write(CountTable table, Path path) throws IOException {
    List<String> header = new ArrayList<>(List.of("id", "source", "label"));
    table.columns().forEach(column -> header.add(column.key()));
    AtomicFiles.writeText(
        path,
        out -> {
          out.write(Preamble.format(table));
          out.write(Csv.line(header));
          for (int row = 0; row < table.chunks().size(); row++) {
            Chunk chunk = table.chunks().get(row);
            out.write(Csv.cell(chunk.id()) + "," + Csv.cell(chunk.source()));
            out.write("," + Csv.cell(chunk.label()));
            out.append(cells(table.rows().get(row), table.columns().size()));
          }
        });
  }

  private static StringBuilder cells(SparseRow row, int width) {
    StringBuilder line = new StringBuilder(3 * width);
    for (int column = 0, entry = 0; column < width; column++) {
      if (entry < row.size() && row.column(entry) == column) {
        line.append(',').append(Csv.number(row.value(entry++)));
      } else {
        line.append(",0");
      }
    }
    return line.append('\n');
  }

  /**
   * Writes stylo's table_with_frequencies.txt: features in rows, as percentages of each chunk. It
   * holds the backbone alone, since stylo takes its rows for one list of the commonest words.
   */
  public static void writeStylo(CountTable counts, Path path) throws IOException {
    CountTable table = counts.backbone();
    double[][] values = table.values();
    double[] totals = totals(table);
    List<String> names = SampleNames.forStylo(table.chunks());
    AtomicFiles.writeText(
        path,
        out -> {
          out.write(String.join(" ", names.stream().map(Tables::quoteForR).toList()) + "\n");
          for (int feature = 0; feature < table.features().size(); feature++) {
            out.write(quoteForR(table.features().get(feature)));
            for (int row = 0; row < values.length; row++) {
              double value = values[row][feature];
              out.write(' ');
              out.write(Csv.number(totals[row] > 0 ? 100 * value / totals[row] : value));
            }
            out.write('\n');
          }
        });
  }

  /** What 100 % is for each chunk; 0 where the values are no counts and stay as they are. */
  private static double[] totals(CountTable table) {
    double[] totals = new double[table.chunks().size()];
    if (Arrays.stream(table.values())
        .flatMapToDouble(Arrays::stream)
        .allMatch(value -> value >= 0 && value == Math.rint(value))) {
      Arrays.setAll(
          totals,
          row ->
              Math.max(table.chunks().get(row).length(), Arrays.stream(table.values()[row]).sum()));
    }
    return totals;
  }

  private static String quoteForR(String text) {
    return '"' + Csv.printable(text).replace("\"", "\\\"") + '"';
  }
}
