package org.stylotrim.corpus.format.tei;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.language.Scripts;

/**
 * Decides whether a page break or a note that has letters on both sides parts two words. It does,
 * unless the text has the joined word elsewhere, or is long and lacks one of the parts.
 */
final class UncertainBreaks {
  /** Stands at such a place. It is no character of Unicode. */
  static final char MARK = 0xFDD1;

  /** Later stages drop a word joiner, and until then offsets stay as they are. */
  private static final char JOINED = 0x2060;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}" + MARK + "]++");

  /** With so many different words, a text has most of the common ones. */
  private static final int LARGE_VOCABULARY = 1000;

  private UncertainBreaks() {}

  static String resolve(String text) {
    if (text.indexOf(MARK) < 0) {
      return text;
    }
    Set<String> known = new HashSet<>();
    List<MatchResult> broken = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      String found = word.group();
      int mark = found.indexOf(MARK);
      if (mark < 0 || mark == found.length() - 1) {
        known.add((mark < 0 ? found : found.substring(0, mark)).toLowerCase(Locale.ROOT));
      }
      if (mark >= 0) {
        broken.add(word.toMatchResult());
      }
    }
    StringBuilder resolved = new StringBuilder(text);
    for (MatchResult place : broken) {
      List<String> parts =
          List.of(place.group().toLowerCase(Locale.ROOT).split(String.valueOf(MARK), -1));
      boolean joins =
          parts.contains("")
              || Scripts.isUnspaced(place.group())
              || known.contains(String.join("", parts))
              || (known.size() >= LARGE_VOCABULARY && !known.containsAll(parts));
      for (int at = place.start(); at < place.end(); at++) {
        if (text.charAt(at) == MARK) {
          resolved.setCharAt(at, joins ? JOINED : ' ');
        }
      }
    }
    return resolved.toString();
  }
}
