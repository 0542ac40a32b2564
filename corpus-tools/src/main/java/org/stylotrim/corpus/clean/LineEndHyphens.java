package org.stylotrim.corpus.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.text.MappedText;

/**
 * Decides whether a hyphen at a line end belongs to its word (well-known) or to the printer
 * (exam-ple). The document's own spelling elsewhere decides first, then parts that typically take a
 * hyphen, and last whether this edition divides words at all.
 */
final class LineEndHyphens {
  private static final Set<String> FIRST_PARTS =
      words(
          "well self half ill twenty thirty forty fifty sixty seventy eighty ninety non quasi"
              + " semi old good long high low two three four five six new much so");
  private static final Set<String> LAST_PARTS =
      words(
          "looking haired eyed faced headed hearted handed minded natured tempered coloured"
              + " colored fashioned shaped known made bred born room rooms place law il elle ils"
              + " elles vous nous moi toi lui même être là");
  private static final Set<String> SUFFIXES =
      words(
          "ish ishly ishness ness ly ing ings ed er ers est en way ways hood teen teenth fold"
              + " lation cial ciety fare come");
  private static final Set<String> CONJUNCTIONS = words("and und oder");
  private static final int LONGEST_PART = 40;

  /** All bits set for a letter. */
  private static final int[] ASCII_LETTERS = new int[0x80];

  static {
    Arrays.setAll(ASCII_LETTERS, c -> isLetter((char) c) ? -1 : 0);
  }

  private enum Verdict {
    JOIN,
    KEEP,
    /** "pre- and post-war" */
    SUSPEND,
    /** Nothing tells, but both parts are words. */
    OPEN
  }

  private final String text;
  private final int[] hyphens;

  /** How often the words in question occur, by a hash of their lower-case form. */
  private final Map<Long, int[]> counts = new HashMap<>();

  /** Spares most words the look-up in {@link #counts}. */
  private final byte[] maybeWanted = new byte[1 << 16];

  private LineEndHyphens(String text, int[] hyphens) {
    this.text = text;
    this.hyphens = hyphens;
  }

  /**
   * Removes those of the {@code hyphens}, ascending offsets in {@code source}, that only divide.
   */
  static MappedText resolve(MappedText source, int[] hyphens) {
    if (hyphens.length == 0) {
      return source;
    }
    List<Verdict> verdicts = new LineEndHyphens(source.text(), hyphens).verdicts();
    long joins = verdicts.stream().filter(verdict -> verdict == Verdict.JOIN).count();
    long keeps = verdicts.stream().filter(verdict -> verdict == Verdict.KEEP).count();
    MappedText.Editor editor = source.edit();
    for (int i = 0; i < hyphens.length; i++) {
      Verdict verdict = verdicts.get(i);
      if (verdict == Verdict.JOIN || (verdict == Verdict.OPEN && joins >= keeps)) {
        editor.replace(hyphens[i], hyphens[i] + 1, "");
      } else if (verdict == Verdict.SUSPEND) {
        editor.replace(hyphens[i], hyphens[i] + 1, "- ");
      }
    }
    return editor.finish();
  }

  private List<Verdict> verdicts() {
    for (int hyphen : hyphens) {
      String first = before(hyphen);
      String last = after(hyphen);
      for (String word : List.of(first, last, first + last, first + "-" + last)) {
        long hash = hash(word);
        counts.put(hash, new int[1]);
        maybeWanted[slot(hash)] = 1;
      }
    }
    countWords();
    List<Verdict> verdicts = new ArrayList<>();
    for (int hyphen : hyphens) {
      verdicts.add(judge(hyphen));
    }
    return verdicts;
  }

  private Verdict judge(int hyphen) {
    String first = before(hyphen);
    String last = after(hyphen);
    if (first.isEmpty()
        || last.isEmpty()
        || (Character.isUpperCase(text.charAt(hyphen + 1))
            && Character.isLowerCase(text.charAt(hyphen - 1)))) {
      return count(first + last) > 0 && !first.isEmpty() && !last.isEmpty()
          ? Verdict.JOIN
          : Verdict.KEEP;
    }
    int joined = count(first + last);
    int hyphenated = count(first + "-" + last);
    if (joined + hyphenated > 0) {
      return joined >= hyphenated ? Verdict.JOIN : Verdict.KEEP;
    }
    boolean firstIsWord = count(first) > 0;
    boolean lastIsWord = count(last) > 0;
    if (CONJUNCTIONS.contains(last) && (firstIsWord || !last.equals("and"))) {
      return Verdict.SUSPEND;
    }
    // Printers do not divide a compound anywhere but at its hyphens, nor cut off a single letter.
    boolean inCompound =
        isHyphen(hyphen - first.length() - 1) || isHyphen(hyphen + last.length() + 1);
    if ((inCompound && firstIsWord && lastIsWord)
        || (first.length() == 1 && lastIsWord)
        || (FIRST_PARTS.contains(first)
            && !SUFFIXES.contains(last)
            && (first.length() > 3 || lastIsWord))
        || (LAST_PARTS.contains(last)
            && first.length() > 2
            && (firstIsWord || first.endsWith("ing") || last.length() > 5))) {
      return Verdict.KEEP;
    }
    return firstIsWord || lastIsWord ? Verdict.OPEN : Verdict.JOIN;
  }

  /** Counts words and hyphenated pairs, leaving out the divided ones themselves. */
  private void countWords() {
    char[] some = new char[1 << 12];
    long word = 0;
    for (int from = 0; from < text.length(); from += some.length) {
      int length = Math.min(some.length, text.length() - from);
      text.getChars(from, from + length, some, 0);
      word = countWords(some, length, from, word);
    }
    noteWordBefore(text.length());
  }

  /** Goes on from the hash of a word that has begun, and returns that of the last. */
  private long countWords(char[] some, int length, int offset, long begun) {
    long word = begun;
    for (int i = 0; i < length; i++) {
      // No branch depends on where a word ends, which could not be predicted.
      int letter =
          some[i] < ASCII_LETTERS.length ? ASCII_LETTERS[some[i]] : isLetter(some[i]) ? -1 : 0;
      if ((maybeWanted[slot(word)] & ~letter) != 0) {
        noteWordBefore(offset + i);
      }
      word = extend(word, some[i]) & letter;
    }
    return word;
  }

  /** Wherever a pair is wanted, so is its second word. */
  private void noteWordBefore(int end) {
    int start = startOfWord(end);
    if (start == end || divides(end) || divides(start - 1)) {
      return;
    }
    note(text.substring(start, end));
    if (isHyphen(start - 1) && startOfWord(start - 1) < start - 1) {
      note(text.substring(startOfWord(start - 1), end));
    }
  }

  private int startOfWord(int end) {
    int start = end;
    while (start > 0 && isLetter(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private boolean divides(int at) {
    return isHyphen(at) && Arrays.binarySearch(hyphens, at) >= 0;
  }

  private void note(String word) {
    counts.getOrDefault(hash(word), new int[1])[0]++;
  }

  private int count(String word) {
    return counts.getOrDefault(hash(word), new int[1])[0];
  }

  private String before(int hyphen) {
    int from = hyphen;
    while (from > 0 && hyphen - from < LONGEST_PART && isLetter(text.charAt(from - 1))) {
      from--;
    }
    return text.substring(from, hyphen).toLowerCase(Locale.ROOT);
  }

  private String after(int hyphen) {
    int to = hyphen + 1;
    while (to < text.length() && to - hyphen < LONGEST_PART && isLetter(text.charAt(to))) {
      to++;
    }
    return text.substring(hyphen + 1, to).toLowerCase(Locale.ROOT);
  }

  private boolean isHyphen(int at) {
    return at >= 0 && at < text.length() && text.charAt(at) == '-';
  }

  private static boolean isLetter(char c) {
    return c < 0x80 ? (char) ((c | 0x20) - 'a') < 26 : Character.isLetter(c);
  }

  private static long hash(String word) {
    long hash = 0;
    for (int i = 0; i < word.length(); i++) {
      hash = extend(hash, word.charAt(i));
    }
    return hash;
  }

  private static long extend(long hash, char c) {
    return (hash + (c < 0x80 ? c | 0x20 : Character.toLowerCase(c))) * 0x9E3779B97F4A7C15L;
  }

  private static int slot(long hash) {
    return (int) (hash >>> 48);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
