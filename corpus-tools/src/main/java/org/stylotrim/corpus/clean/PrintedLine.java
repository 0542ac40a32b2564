package org.stylotrim.corpus.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of plain text that is not blank, as a candidate for a running head.
 *
 * @param startsPage whether a form feed stands before it
 */
record PrintedLine(String source, int from, int to, boolean startsPage) {
  static final int NO_NUMBER = -1;

  private static final int LONGEST_HEAD = 80;
  private static final Pattern OUTER_NUMBER =
      Pattern.compile(
          "^[\\[(-]? ?(\\d{1,4})(?![\\d.:,]|\\p{L})|(?<![\\d.:,\\p{L}])(\\d{1,4}) ?[\\])-]?$");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile(
          "(?i:page |p\\. ?|seite )?[-–—\\[( ]*+(?:\\d{1,4}|[ivx]{2,6})[-–—\\]) ]*+(?:(?:of|/) ?\\d{1,4})?");

  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(?:digiti[sz]ed|hosted) +by(?: +(?:google|\\w{0,3}oo[gq]\\w{1,3}|microsoft ?®?|the +internet +archive))?|scanned +(?:by|with) +\\w*scan\\w*");

  /** What programs write between pages: "--- Page 3 ---", and HathiTrust's "## p. 3 (#9) ####". */
  private static final Pattern PAGE_MARKER =
      Pattern.compile(
          "(?i)[-=#*]{2,}+ ?(?:page|seite|p\\.) ?[\\divxlc]{0,6}+(?: of \\d++| ?\\(#\\d++\\))? ?[-=#*]{2,}+");

  static List<PrintedLine> of(String text) {
    List<PrintedLine> lines = new ArrayList<>();
    boolean startsPage = false;
    int nextFeed = -1;
    char lineEnd = text.indexOf('\n') >= 0 ? '\n' : '\r';
    int nextEnd = -1;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) <= ' ') {
        startsPage |= text.charAt(at) == '\f';
        continue;
      }
      nextFeed = nextFeed < at ? indexOrEnd(text, '\f', at) : nextFeed;
      nextEnd = nextEnd < at ? indexOrEnd(text, lineEnd, at) : nextEnd;
      int to = Math.min(nextFeed, nextEnd);
      while (text.charAt(to - 1) <= ' ') {
        to--;
      }
      lines.add(new PrintedLine(text, at, to, startsPage));
      startsPage = false;
      at = to - 1;
    }
    return lines;
  }

  private static int indexOrEnd(String text, char c, int from) {
    int found = text.indexOf(c, from);
    return found < 0 ? text.length() : found;
  }

  String text() {
    return source.substring(from, to);
  }

  char first() {
    return source.charAt(from);
  }

  char last() {
    return source.charAt(to - 1);
  }

  boolean isShort() {
    return to - from <= LONGEST_HEAD;
  }

  boolean blankFollows() {
    int end = to;
    while (end < source.length() && source.charAt(end) <= ' ') {
      end++;
    }
    return source.substring(to, end).lines().count() > 1;
  }

  boolean isStamp() {
    return "DHS".indexOf(first()) >= 0 && isShort() && STAMP.matcher(text()).matches();
  }

  boolean isStampWith(PrintedLine next) {
    return STAMP.matcher(text() + " " + next.text()).matches();
  }

  boolean isPageMarker() {
    return "-=#*".indexOf(first()) >= 0 && PAGE_MARKER.matcher(text()).matches();
  }

  /** Whether it is short, and no speech or exclamation. */
  boolean mayBeHead() {
    return isShort() && "\"”’?!,;".indexOf(last()) < 0;
  }

  /** The number at its start or end, or {@link #NO_NUMBER}. */
  int number() {
    if (!mayBeHead()
        || !(Character.isDigit(first())
            || Character.isDigit(last())
            || "[(-".indexOf(first()) >= 0
            || last() == ']')) {
      return NO_NUMBER;
    }
    Matcher number = OUTER_NUMBER.matcher(text());
    return number.find()
        ? Integer.parseInt(number.group(number.group(1) != null ? 1 : 2))
        : NO_NUMBER;
  }

  boolean isPageNumber() {
    return to - from <= 20 && PAGE_NUMBER.matcher(text()).matches();
  }

  /** Its words in lower case, without numbers and marks. */
  String words() {
    String lower = text().toLowerCase(Locale.ROOT);
    StringBuilder words = new StringBuilder();
    for (int at = 0, c; at < lower.length(); at += Character.charCount(c)) {
      c = lower.codePointAt(at);
      if (Character.isLetter(c)) {
        words.appendCodePoint(c);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }

  boolean isInCapitals() {
    return text().chars().noneMatch(Character::isLowerCase);
  }

  /** Whether half of its words or more begin with a capital, in a script that has them. */
  boolean isTitle() {
    int capitals = 0;
    int small = 0;
    // Most lines show within a few words that they are prose.
    for (int at = from; at < to && small < capitals + 3; at++) {
      if (at == from || source.charAt(at - 1) == ' ') {
        capitals += Character.isUpperCase(source.charAt(at)) ? 1 : 0;
        small += Character.isLowerCase(source.charAt(at)) ? 1 : 0;
      }
    }
    return capitals > 0 && capitals >= small;
  }
}
