package org.stylotrim.corpus.clean;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;

/**
 * Joins the wrapped lines of scripts that put no space between words, where a line may end in the
 * middle of one. A heading and an indented line still part, and so does a blank line unless the
 * text is double-spaced.
 */
final class UnspacedLines {
  private static final Set<String> LANGUAGES = Set.of("zh", "ja", "th");
  private static final String SENTENCE_ENDS = "。！？」』”）…";

  /** No page has more characters on a line. */
  private static final int WIDEST = 100;

  /** In characters, of a line of classical verse. */
  private static final int LONGEST_VERSE = 7;

  /** A line with the blanks before it and after it. */
  private static final Pattern LINE =
      Pattern.compile("([ \\t\u3000]*+)([^\\r\\n]*+)(?:\\r{0,2}\\n|\\r|\\z)");

  private UnspacedLines() {}

  /** In markup every line end is the file's own, and none is the author's. */
  static MappedText joinMarked(MappedText source, Notes notes) {
    return join(source, notes, false);
  }

  static MappedText joinPlain(MappedText source, Notes notes) {
    return join(source, notes, true);
  }

  private static MappedText join(MappedText source, Notes notes, boolean plain) {
    String language = notes.language();
    if (language == null || !LANGUAGES.contains(language) || (plain && !isWrapped(source.text()))) {
      return source;
    }
    MappedText.Editor editor = source.edit();
    Matcher next = LINE.matcher(source.text());
    String line = "";
    int end = 0;
    int indent = 0;
    int joinedWidth = 0;
    int width = plain ? usualWidth(source.text()) : 0;
    boolean doubleSpaced = plain && isDoubleSpaced(source.text(), width);
    while (next.find()) {
      String following = next.group(2).stripTrailing();
      if (doubleSpaced
          && following.isEmpty()
          && line.length() + indent >= width - 2
          && next.end() - end <= 4) {
        continue;
      }
      boolean indented = next.group(1).length() > (plain ? indent : 0);
      boolean joins =
          !line.isEmpty()
              && !following.isEmpty()
              && !indented
              && isUnspaced(line.codePointBefore(line.length()))
              && isUnspaced(following.codePointAt(0))
              && (!plain || isFull(line, Math.max(width, following.length()), joinedWidth));
      if (joins) {
        editor.replace(end, next.start(2), "");
      }
      joinedWidth = joins ? line.length() : 0;
      line = following;
      end = next.start(2) + line.length();
      indent = next.group(1).length();
    }
    return editor.finish();
  }

  /** In a text with a paragraph on each line, the short lines are verse. */
  private static boolean isWrapped(String text) {
    return 4L * text.lines().mapToInt(String::length).filter(length -> length > WIDEST).sum()
        < text.length();
  }

  /** The length of the line that the median character stands in. */
  private static int usualWidth(String text) {
    int[] lengths = text.lines().mapToInt(line -> line.stripTrailing().length()).sorted().toArray();
    long left = Arrays.stream(lengths).asLongStream().sum() / 2;
    for (int length : lengths) {
      left -= length;
      if (left < 0) {
        return length;
      }
    }
    return 0;
  }

  /** Whether full lines mostly break off in a sentence, and yet a blank line follows each. */
  private static boolean isDoubleSpaced(String text, int width) {
    List<String> lines = text.lines().map(String::stripTrailing).toList();
    int full = 0;
    int brokenOff = 0;
    for (int i = 0; i + 1 < lines.size(); i++) {
      String line = lines.get(i);
      if (line.length() >= Math.max(width - 2, LONGEST_VERSE + 1)) {
        full++;
        brokenOff +=
            lines.get(i + 1).isEmpty() && Character.isLetter(line.charAt(line.length() - 1))
                ? 1
                : 0;
      }
    }
    return brokenOff > 1 && 2 * brokenOff > full;
  }

  /**
   * Whether a line ended for want of room.
   *
   * @param joinedWidth the length of the line before, or 0 if that did not run on into this one
   */
  private static boolean isFull(String line, int width, int joinedWidth) {
    if (SENTENCE_ENDS.indexOf(line.charAt(line.length() - 1)) >= 0) {
      return joinedWidth > 0 && line.length() >= joinedWidth;
    }
    boolean heading =
        2 * line.length() < width && line.chars().noneMatch(c -> "，、。".indexOf(c) >= 0);
    return joinedWidth > 0 || !heading;
  }

  private static boolean isUnspaced(int c) {
    return Character.isIdeographic(c)
        || (Character.isBmpCodePoint(c) && Scripts.isUnspaced((char) c))
        || (c >= 0xE01 && c <= 0xE5B)
        || "“”‘’…—".indexOf(c) >= 0;
  }
}
