package org.stylotrim.corpus.format.tagged;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** Parsed sentences in the brackets of the Penn Treebank: {@code (NP (DT The) (NN ferry))}. */
final class Trees {
  private static final Pattern OPENING =
      Pattern.compile("(?:\\(\\s*+(?:[A-Z][^\\s()]*+\\s*+)?){2,20}+[^\\s()]++\\)\\s*+[()]");
  private static final Pattern LEAF = Pattern.compile("\\(([^\\s()]++)\\s++([^\\s()]++)\\)");

  /** Traces and ids are leaves, but no words. */
  private static final Pattern EMPTY =
      Pattern.compile("\\((?:-NONE-|CODE|ID)\\s.*|\\S++\\s++(?:\\*.*|0\\))");

  private Trees() {}

  static boolean opens(String head) {
    return OPENING.matcher(head).lookingAt();
  }

  /** The leaves, one on each line: the word, a tab and the tag. */
  static String asColumns(String trees, Notes notes) {
    StringBuilder columns = new StringBuilder();
    Matcher leaf = LEAF.matcher(trees);
    while (leaf.find()) {
      if (!EMPTY.matcher(leaf.group()).matches()) {
        columns.append(leaf.group(2)).append('\t').append(leaf.group(1)).append('\n');
      }
    }
    notes.leftOut(Omission.ANNOTATION, trees.length() - columns.length());
    return columns.toString();
  }
}
