package org.stylotrim.corpus.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells tables from texts. */
public final class TableFiles {
  public static final Set<String> EXTENSIONS = Set.of("csv", "tsv", "tab", "xlsx", "xls", "ods");

  /** Enough for the header of a table with thousands of columns, and some rows. */
  private static final int HEAD_BYTES = 1 << 20;

  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\"]+");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\.?\\d[\\d.]*(?:[eE][+-]?\\d+)?");

  private TableFiles() {}

  /** Judges by extension, and by content for .txt and .dat. */
  public static boolean isTable(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (Files.isDirectory(path)) {
      return false;
    }
    if (!Set.of("txt", "dat").contains(extension) || !Files.isRegularFile(path)) {
      return EXTENSIONS.contains(extension);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return holdsTable(in.readNBytes(HEAD_BYTES));
    } catch (IOException unreadable) {
      return false; // Reading it as a text reports why.
    }
  }

  /** Whether the lines after the first few are mostly numbers, in whatever encoding. */
  public static boolean holdsTable(byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    List<String> lines =
        head.lines()
            .map(line -> line.substring(0, Math.min(line.length(), 400)).replace("\0", ""))
            .filter(line -> !line.isBlank())
            .limit(12)
            .toList();
    if (!lines.isEmpty() && isOurs(lines.get(0))) {
      return true;
    }
    // A table of contents opens a book in the same way, but does not go on so.
    String tail = head.substring(Math.max(0, head.length() - 2000));
    if (20 * tail.chars().filter(c -> c >= '0' && c <= '9').count() < tail.length()) {
      return false;
    }
    long numeric = lines.stream().skip(1).filter(TableFiles::isMostlyNumbers).count();
    return numeric >= 2 && 3 * numeric >= 2L * (lines.size() - 1);
  }

  /** Whether the file opens with the line that we write above a table of counts. */
  public static boolean isOurs(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return isOurs(new String(in.readNBytes(64), StandardCharsets.ISO_8859_1));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Whether {@code text} opens with the line that we write above a table. */
  static boolean isOurs(String text) {
    return text.lastIndexOf("# stylotrim table format", 8) >= 0;
  }

  private static boolean isMostlyNumbers(String line) {
    String[] cells = SEPARATORS.split(line.strip().replaceFirst("^\".*\" ", "name "));
    long numbers = Arrays.stream(cells).filter(cell -> NUMBER.matcher(cell).matches()).count();
    return numbers >= 2
        && 2 * numbers >= Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
  }
}
