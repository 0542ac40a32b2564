package org.stylotrim.corpus.clean;

import java.util.ArrayList;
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
  private final boolean[] maybeWanted = new boolean[1 << 16];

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
        maybeWanted[slot(hash)] = true;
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
    int next = 0;
    long word = 0;
    long pair = 0;
    boolean divided = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (isLetter(c)) {
        word = extend(word, c);
        pair = pair == 0 ? 0 : extend(pair, c);
        continue;
      }
      boolean divides = next < hyphens.length && hyphens[next] == at;
      if (word != 0 && !divided && !divides) {
        note(word);
        if (pair != 0) {
          note(pair);
        }
      }
      pair = c == '-' && word != 0 ? extend(word, '-') : 0;
      word = 0;
      divided = divides;
      next += divides ? 1 : 0;
    }
  }

  private void note(long hash) {
    int[] count = maybeWanted[slot(hash)] ? counts.get(hash) : null;
    if (count != null) {
      count[0]++;
    }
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
