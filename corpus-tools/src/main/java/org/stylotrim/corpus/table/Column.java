package org.stylotrim.corpus.table;

import java.util.Comparator;
import java.util.Map;

/** One column of a table. A lemma and another word may be spelt alike, and are two columns. */
public record Column(Family family, String feature) {
  /** Settles ties in a ranking. */
  public static final Comparator<Column> ALPHABETICAL =
      Comparator.comparing(Column::feature).thenComparing(Column::family);

  private static final Map<String, String> MARKS =
      Map.ofEntries(
          Map.entry(",", "comma"),
          Map.entry(".", "full stop"),
          Map.entry(";", "semicolon"),
          Map.entry(":", "colon"),
          Map.entry("?", "question mark"),
          Map.entry("!", "exclamation mark"),
          Map.entry("\"", "quotation mark"),
          Map.entry("-", "hyphen"),
          Map.entry("--", "dash"),
          Map.entry("...", "ellipsis"),
          Map.entry("(", "opening bracket"),
          Map.entry(")", "closing bracket"));

  /** The column that a {@link #key} names. */
  public static Column parse(String key) {
    for (Family family : Family.values()) {
      String prefix = family.prefix();
      if (!prefix.isEmpty() && key.length() > prefix.length() && key.startsWith(prefix)) {
        return new Column(family, key.substring(prefix.length()));
      }
    }
    return new Column(Family.BACKBONE, key);
  }

  /**
   * Its name in tables and word lists, such as {@code be}, {@code word:of} or {@code pair:of *}.
   */
  public String key() {
    return family.prefix().concat(feature);
  }

  /** Its name for a reader, who may not notice a lone mark. */
  String inWords() {
    String mark = family == Family.PUNCTUATION ? MARKS.get(feature) : null;
    return mark == null ? feature : feature + " (" + mark + ")";
  }
}
