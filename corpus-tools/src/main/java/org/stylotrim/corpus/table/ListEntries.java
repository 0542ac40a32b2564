package org.stylotrim.corpus.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes apart a list of words as people and other programs write it: on lines or between commas,
 * with remarks, quoted as in R, Python or JSON, or as a column of a table beside row numbers and
 * counts.
 */
final class ListEntries {
  /** A quoted entry, a remark to the end of the line, or a run of anything but separators. */
  private static final Pattern PART =
      Pattern.compile(
          "\"((?:[^\"\\\\]|\\\\.|\"\")*+)\""
              + "|'([^,;\\s](?:\\\\'|[^,;']|'(?=\\p{L}))*+)'(?=[,;\\s)\\]}]|$)"
              + "|(#|//|\\|)"
              + "|([^,;|#\"\t，、；\\s]++(?: ++(?![#|\"]|//)[^,;|#\"\t，、；\\s]++)*+)");

  /** What code and R's printing put around a list: {@code x <- c(}, {@code [1]}, {@code )}. */
  private static final Pattern FRAME =
      Pattern.compile(
          "^\\s*(?:\\[[0-9]+\\]|(?:[\\w.]+\\s*(?:<-|=)\\s*)?(?:c\\(|set\\(\\[?|[\\[{(](?=\\s*(?:[\"']|$))))"
              + "|(?:(?<=[\"',])|^)\\s*[)\\]}]+;?\\s*$");

  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9.,eE+%-]*\\)?");
  private static final Pattern HEADER =
      Pattern.compile("(?i)x|v1|(stop.?)?words?|terms?|tokens?|types?|features?|lemmas?|forms?");
  private static final Set<String> OTHER_HEADERS =
      Set.of("lexicon", "n", "count", "freq", "frequency", "rank", "language", "pos", "note");

  /** stylo writes both the apostrophe of a contraction and the hyphen of a compound as ^. */
  private static final Pattern STYLO_APOSTROPHE =
      Pattern.compile("(?i)(?<=\\p{L})\\^(?=(?:s|t|d|m|ll|re|ve|em|im)(?!\\p{L}))");

  private ListEntries() {}

  /**
   * The entries in their order.
   *
   * @param phrases whether a space may stand inside an entry, as in an n-gram
   */
  static List<String> of(String text, boolean phrases) {
    List<List<String>> lines =
        text.lines().map(line -> parts(line, phrases)).filter(parts -> !parts.isEmpty()).toList();
    if (lines.isEmpty()) {
      return List.of();
    }
    List<String> first = lines.get(0);
    int column = lines.size() > 1 ? wordColumn(first) : -1;
    boolean numbered =
        lines.size() > 1 && lines.get(1).size() > withoutNumbers(lines.get(1)).size();
    // Alone on its line "word" or "x" may be an entry; not in quotes, or above numbers.
    boolean header =
        column >= 0 && (first.size() > 1 || numbered || text.stripLeading().startsWith("\"x\""));
    List<String> entries = new ArrayList<>();
    for (List<String> line : lines.subList(header ? 1 : 0, lines.size())) {
      List<String> words = withoutNumbers(line);
      if (header && line.size() == first.size()) {
        entries.add(line.get(column));
      } else {
        entries.addAll(header && !words.isEmpty() ? words.subList(0, 1) : words);
      }
    }
    return entries.stream().filter(entry -> !entry.isBlank()).map(ListEntries::fromStylo).toList();
  }

  /** The column of words, if every cell of the line is a header. */
  private static int wordColumn(List<String> line) {
    int column = -1;
    for (int i = line.size() - 1; i >= 0; i--) {
      String cell = line.get(i).toLowerCase(Locale.ROOT);
      if (HEADER.matcher(cell).matches()) {
        column = i;
      } else if (!cell.isEmpty() && !OTHER_HEADERS.contains(cell)) {
        return -1;
      }
    }
    return column;
  }

  private static List<String> parts(String line, boolean phrases) {
    String bare = line.replace('\u00a0', ' ').replace('\u3000', ' ').strip();
    // A mark alone on its line is an entry, though it would be a separator among words.
    if (bare.length() == 1 && ",;\"，、；".contains(bare)) {
      return List.of(bare);
    }
    // So is the key of a pair or a mark, which holds a space or may end in a separator.
    Column key = Column.parse(bare);
    if ((key.family() == Family.PAIR && key.feature().matches("\\S+ \\S+"))
        || (key.family() == Family.PUNCTUATION && key.feature().matches("\\S+"))) {
      return List.of(bare);
    }
    List<String> parts = new ArrayList<>();
    // One bar opens Snowball's remark, and a row of them parts the words of a pattern.
    bare = bare.matches("[^|\\s]++(?:\\|[^|\\s]++){2,}+") ? bare.replace('|', ',') : bare;
    Matcher part = PART.matcher(FRAME.matcher(bare).replaceAll(""));
    while (part.find() && part.group(3) == null) {
      if (part.group(1) != null) {
        parts.add(part.group(1).replace("\"\"", "\"").replaceAll("\\\\(.)", "$1"));
      } else if (part.group(2) != null) {
        parts.add(part.group(2).replace("\\'", "'"));
      } else {
        String run = part.group(4);
        parts.addAll(phrases ? List.of(run) : List.of(run.split(" +", -1)));
      }
    }
    return parts;
  }

  private static List<String> withoutNumbers(List<String> line) {
    return line.stream().filter(cell -> !NUMBER.matcher(cell).matches()).toList();
  }

  private static String fromStylo(String entry) {
    return STYLO_APOSTROPHE
        .matcher(entry)
        .replaceAll("'")
        .replaceAll("(?<=\\p{L})\\^(?=\\p{L})", "-");
  }
}
