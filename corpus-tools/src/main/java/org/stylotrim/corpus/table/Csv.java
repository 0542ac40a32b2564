package org.stylotrim.corpus.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.AtomicFiles;

/** Writes comma-separated UTF-8 that R, pandas and spreadsheets read alike. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final String NEEDS_QUOTES = ",;\"#\t\r\n";

  private static final Pattern CODE =
      Pattern.compile("\\\\u(00[0189][0-9a-f]|007f|202[89a-e]|206[6-9])");

  private Csv() {}

  /**
   * Writes a file atomically. A null or NaN is an empty cell, and a number has no exponent unless
   * it is extreme. Text that a spreadsheet would take for a formula gets an apostrophe in front,
   * and a control character is written as its code.
   */
  public static void write(Path path, List<String> header, List<? extends List<?>> rows)
      throws IOException {
    AtomicFiles.writeText(
        path,
        out -> {
          out.write(line(header));
          for (List<?> row : rows) {
            if (row.size() != header.size()) {
              throw new IllegalArgumentException(
                  "A row has " + row.size() + " cells for " + header.size() + " columns");
            }
            out.write(line(row));
          }
        });
  }

  static String line(List<?> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object value : cells) {
      line.add(cell(value));
    }
    return line.toString();
  }

  static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double real) {
      return number(real);
    }
    if (value instanceof Float real) {
      // By its own digits: widening would add false ones.
      String digits = value.toString();
      boolean plain = Float.isFinite(real) && !digits.endsWith(".0") && digits.indexOf('E') < 0;
      return plain ? digits : number(Double.parseDouble(digits));
    }
    if (value instanceof Number) {
      return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }
    String text = printable(value.toString());
    String safe = looksLikeFormula(text) ? "'" + text : text;
    boolean plain = safe.equals(safe.strip());
    for (int i = 0; i < NEEDS_QUOTES.length() && plain; i++) {
      plain = safe.indexOf(NEEDS_QUOTES.charAt(i)) < 0;
    }
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  static String number(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e15) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    String digits = Double.toString(value);
    return digits.indexOf('E') < 0 || size < 1e-20 || size > 1e20
        ? digits
        : new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }

  /** Writes each control character as its code, so that no terminal or editor acts on it. */
  static String printable(String text) {
    StringBuilder coded = new StringBuilder(0);
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Also those that reorder a line or end it.
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        coded.append(text, done, i).append("\\u").append(HexFormat.of().toHexDigits(c));
        done = i + 1;
      }
    }
    return done == 0 ? text : coded.append(text, done, text.length()).toString();
  }

  /** Undoes what {@link #cell} did to text: the apostrophe in front, and the codes. */
  public static String unprotect(String cell) {
    String text = cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    return text.indexOf('\\') < 0
        ? text
        : CODE.matcher(text)
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  /** Looks past apostrophes, so that text which begins with its own one reads back unchanged. */
  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
