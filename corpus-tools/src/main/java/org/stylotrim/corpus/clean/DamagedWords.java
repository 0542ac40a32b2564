package org.stylotrim.corpus.clean;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/**
 * Leaves out words that have lost letters, since what remains of "b•at" is another word. The Text
 * Creation Partnership and EarlyPrint write a dot for each such letter.
 */
public final class DamagedWords {
  /** Stands for lost letters where markup tells of them. It is no character of Unicode. */
  public static final char LOST = 0xFDD0;

  private static final String DOTS = "•●";

  /** Their signs for lost words, and their remarks. Only the ellipsis may be part of a word. */
  private static final Pattern GAP =
      Pattern.compile(
          "[\u2329\u3008] ?(?:(…)|◊++|in non-Latin alphabet|\\d{1,4}\\+? \\w{1,12} (?:missing|illegible|duplicate)) ?[\u232a\u3009]");

  private DamagedWords() {}

  /** Whether a token has lost letters, or all of them. */
  public static boolean isDamaged(String token) {
    return token.indexOf(LOST) >= 0 || token.indexOf('●') >= 0 || hasDotInWord(token);
  }

  static MappedText remove(MappedText source, Notes notes) {
    return removeWords(markGaps(source, notes), notes);
  }

  private static MappedText markGaps(MappedText source, Notes notes) {
    String text = source.text();
    if (text.indexOf('\u2329') < 0 && text.indexOf('\u3008') < 0) {
      return source;
    }
    MappedText.Editor editor = source.edit();
    Matcher gap = GAP.matcher(text);
    while (gap.find()) {
      notes.leftOut(Omission.ANNOTATION, gap.group());
      editor.replace(gap.start(), gap.end(), gap.group(1) == null ? " " : String.valueOf(LOST));
    }
    return editor.finish();
  }

  private static MappedText removeWords(MappedText source, Notes notes) {
    String text = source.text();
    // A dot at one end of a word is a bullet, unless the text has dots within words too.
    String marks = hasDotInWord(text) ? LOST + DOTS : String.valueOf(LOST);
    if (marks.chars().allMatch(mark -> text.indexOf(mark) < 0)) {
      return source;
    }
    MappedText.Editor editor = source.edit();
    int words = 0;
    for (int at = 0; at < text.length(); at++) {
      if (marks.indexOf(text.charAt(at)) < 0 || isCatalanDot(text, at)) {
        continue;
      }
      int from = at;
      while (from > editor.position() && isInWord(text, from - 1, marks)) {
        from--;
      }
      while (at + 1 < text.length() && isInWord(text, at + 1, marks)) {
        at++;
      }
      String word = text.substring(from, at + 1);
      if (word.chars().anyMatch(Character::isLetter)) {
        words++;
        notes.leftOut(Omission.DAMAGED_WORDS, word);
      }
      editor.replace(from, at + 1, " ");
    }
    if (words > 0) {
      notes.warn(new TextWarning.DamagedWords(words));
    }
    return editor.finish();
  }

  private static boolean hasDotInWord(String text) {
    for (int i = 0; i < DOTS.length(); i++) {
      char dot = DOTS.charAt(i);
      for (int at = text.indexOf(dot); at >= 0; ) {
        int end = at + 1;
        while (end < text.length() && text.charAt(end) == dot) {
          end++;
        }
        if (isLetter(text, at - 1)
            && isLetter(text, end)
            && Character.isLowerCase(text.charAt(end))
            && !isCatalanDot(text, at)) {
          return true;
        }
        at = text.indexOf(dot, end);
      }
    }
    return false;
  }

  /** Typists of Catalan put a bullet for the raised dot of "col·lecció". */
  private static boolean isCatalanDot(String text, int at) {
    return text.regionMatches(true, at - 1, "l•l", 0, 3);
  }

  private static boolean isInWord(String text, int at, String marks) {
    char c = text.charAt(at);
    return isLetter(text, at)
        || marks.indexOf(c) >= 0
        || Character.getType(c) == Character.FORMAT
        || Character.getType(c) == Character.NON_SPACING_MARK
        || ((c == '\'' || c == '’') && isLetter(text, at + 1));
  }

  /** Chinese and Japanese part no words, so a gap there damages none. */
  private static boolean isLetter(String text, int at) {
    return at >= 0
        && at < text.length()
        && !Scripts.isUnspaced(text.charAt(at))
        && Character.isLetter(text.charAt(at));
  }
}
