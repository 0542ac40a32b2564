package org.stylotrim.corpus.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Span;

/**
 * The first line of a table that we wrote: its version, its recipe and where its chunks lie.
 *
 * <p>The line is a list of words, {@code recipe:KEY=VALUE}, {@code work:SOURCE=WORK} and {@code
 * rows:PREFIX/NUMBER:START:END:LENGTH/...}, whose parts are URL-encoded. They hold no delimiter and
 * no quote, so they survive whatever cells a spreadsheet cuts the line into. Chunks are found by id
 * (prefix and number), so rows may be sorted and deleted.
 *
 * <p>Format 2 has families of columns: it names each column by its {@link Column#key}, and adds
 * {@code :TOKENS} after a length. A table that has only the backbone is written as format 1.
 */
record Preamble(
    int format, Map<String, String> recipe, Map<String, Place> places, Map<String, String> works) {
  static final int FORMAT = 2;
  static final Preamble NONE = new Preamble(FORMAT, Map.of(), Map.of(), Map.of());

  private static final Pattern START = Pattern.compile("# ?stylotrim table format (\\d{1,9})");
  private static final String HOW_TO_LOAD =
      "Skip this line. R: read.csv(file, skip=1, check.names=FALSE)"
          + " pandas: read_csv(file, skiprows=1, keep_default_na=False)";

  /** Well under the 32,767 characters that Excel keeps of a cell. */
  private static final int CELL_LENGTH = 24_000;

  record Place(@Nullable Span span, int length, int tokens) {}

  static String format(CountTable table) {
    boolean plain = table.columns().stream().allMatch(c -> c.family() == Family.BACKBONE);
    StringBuilder line = new StringBuilder("# stylotrim table format ");
    line.append(plain ? 1 : FORMAT).append(". ");
    line.append(HOW_TO_LOAD);
    table.recipe().forEach((k, v) -> line.append(" recipe:" + encode(k) + "=" + encode(v)));
    int cellStart = 0;
    String group = null;
    for (Chunk chunk : table.chunks()) {
      Span span = chunk.span();
      if (span == null && chunk.length() == 0) {
        continue;
      }
      String id = chunk.id();
      int cut = id.length();
      while (cut > 0 && id.charAt(cut - 1) >= '0' && id.charAt(cut - 1) <= '9') {
        cut--;
      }
      if (line.length() - cellStart > CELL_LENGTH) {
        cellStart = line.append(',').length();
        group = null;
      }
      if (!id.substring(0, cut).equals(group)) {
        group = id.substring(0, cut);
        line.append(" rows:").append(encode(group));
      }
      line.append('/').append(id, cut, id.length()).append(':');
      line.append(span == null ? ":" : span.start() + ":" + span.end());
      line.append(':').append(chunk.length());
      if (!plain) {
        line.append(':').append(chunk.tokens());
      }
    }
    Set<String> named = new HashSet<>();
    for (Chunk chunk : table.chunks()) {
      if (chunk.work() != null && named.add(chunk.source())) {
        if (line.length() - cellStart > CELL_LENGTH) {
          cellStart = line.append(',').length();
        }
        line.append(" work:")
            .append(encode(chunk.source()))
            .append('=')
            .append(encode(chunk.work()));
      }
    }
    return line.append('\n').toString();
  }

  /** Reads {@code row} if it is such a line. */
  static Optional<Preamble> parse(Row row) {
    String line = String.join(" ", row.cells()).strip();
    Matcher start = START.matcher(line);
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    if (Integer.parseInt(start.group(1)) > FORMAT) {
      throw new InputException(
          "is a table of format "
              + start.group(1)
              + ", and this stylotrim reads up to format "
              + FORMAT
              + ". Upgrade stylotrim, or count the texts again.");
    }
    Preamble preamble =
        new Preamble(
            Integer.parseInt(start.group(1)), new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (String word : line.split("[\\s\\h,;\"]+", -1)) {
      try {
        preamble.add(word);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new InputException(
            "the first line is damaged at "
                + Failures.quote(word)
                + ". Delete that line, or count the texts again.",
            e);
      }
    }
    return Optional.of(preamble);
  }

  /** The column that a name in this table's header stands for. */
  Column column(String name) {
    return format < 2 ? new Column(Family.BACKBONE, name) : Column.parse(name);
  }

  private void add(String word) {
    if (word.startsWith("recipe:")) {
      String[] pair = word.substring("recipe:".length()).split("=", 2);
      recipe.put(decode(pair[0]), decode(pair[1]));
    } else if (word.startsWith("work:")) {
      String[] pair = word.substring("work:".length()).split("=", 2);
      works.put(decode(pair[0]), decode(pair[1]));
    } else if (word.startsWith("rows:")) {
      String[] entries = word.substring("rows:".length()).split("/", -1);
      for (int i = 1; i < entries.length; i++) {
        String[] parts = entries[i].split(":", -1);
        Span span = parts[1].isEmpty() ? null : new Span(count(parts[1]), count(parts[2]));
        int tokens = parts.length > 4 ? count(parts[4]) : 0;
        places.put(decode(entries[0]) + parts[0], new Place(span, count(parts[3]), tokens));
      }
    }
  }

  private static int count(String digits) {
    return Math.toIntExact(
        Math.min(Integer.MAX_VALUE, Integer.toUnsignedLong(Integer.parseUnsignedInt(digits))));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, UTF_8);
  }
}
