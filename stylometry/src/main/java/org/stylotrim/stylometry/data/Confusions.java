package org.stylotrim.stylometry.data;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The common words of a corpus, and the one slip by which a rare word may come from one of them.
 */
final class Confusions {
  private static final int COMMON_WORDS = 2000;
  private static final int FEWEST_USES = 4;
  private static final int COMMONEST_WORDS = 100;
  private static final int LONGEST_WORD = 30;

  // Adds nothing to a hash.
  private static final char ANY = 0;

  // Any letter may have been lost anywhere, so that explains a word ten times as easily.
  private static final double WEIGHT_OF_LOSS = 0.1;

  /** One way of going wrong: {@code printed} stands for {@code meant}. Either may be empty. */
  record Confusion(String printed, String meant) {
    static final Confusion LOST_LETTER = new Confusion("", "?");
    static final Confusion LOST_SPACE = new Confusion("", " ");
    static final Confusion BROKEN_WORD = new Confusion(" ", "");
    static final Confusion UNDECODED = new Confusion("\ufffd", "?");

    // The generated two go through method handles, which are slow until they are compiled.
    @Override
    public boolean equals(Object other) {
      return other instanceof Confusion slip
          && printed.equals(slip.printed)
          && meant.equals(slip.meant);
    }

    @Override
    public int hashCode() {
      return 31 * printed.hashCode() + meant.hashCode();
    }
  }

  /** What a word may stand for; {@code common} is the number of the rarer common word in that. */
  record Reading(String meant, int common, Confusion confusion) {}

  private final WordNumbers words;

  /** By the number of a word; 0 for one that is not common. */
  private final int[] uses;

  private final BitSet commonest = new BitSet();
  private final WordFilter known = new WordFilter();

  /** By each common word with one letter as {@link #ANY}, the commonest that fits. */
  private final Map<String, Integer> byPattern = new HashMap<>();

  Confusions(WordNumbers words, int[] allUses) {
    this.words = words;
    uses = new int[allUses.length];
    List<Integer> common =
        IntStream.range(0, uses.length)
            .filter(w -> allUses[w] >= FEWEST_USES)
            .boxed()
            .sorted(
                (a, b) ->
                    allUses[a] != allUses[b]
                        ? allUses[b] - allUses[a]
                        : words.word(a).compareTo(words.word(b)))
            .limit(COMMON_WORDS)
            .toList();
    common.stream().limit(COMMONEST_WORDS).forEach(commonest::set);
    for (Integer w : common) {
      String word = words.word(w);
      uses[w] = allUses[w];
      known.add(word.hashCode());
      for (int i = 0; i < word.length() && word.length() > 1; i++) {
        byPattern.putIfAbsent(pattern(word, i, 1), w);
      }
    }
    byPattern.keySet().forEach(pattern -> known.add(pattern.hashCode()));
  }

  private static String pattern(String word, int at, int replaced) {
    char[] pattern = new char[word.length() + 1 - replaced];
    word.getChars(0, at, pattern, 0);
    pattern[at] = ANY;
    word.getChars(at + replaced, word.length(), pattern, at + 1);
    return new String(pattern);
  }

  /** The likeliest: a letter read as one or two others, a lost letter, or a lost space. */
  @Nullable Reading of(String word) {
    // An apostrophe marks a form that the author chose.
    if (word.indexOf('\'') >= 0 || word.length() > LONGEST_WORD) {
      return null;
    }
    int[] ofPrefix = new int[word.length() + 1];
    int[] ofSuffix = new int[word.length() + 1];
    for (int i = 0, back = word.length() - 1; back >= 0; i++, back--) {
      ofPrefix[i + 1] = WordFilter.join(ofPrefix[i], word.charAt(i), 1);
      ofSuffix[back] = WordFilter.join(word.charAt(back), ofSuffix[back + 1], i);
    }
    Reading best = null;
    double most = 0;
    for (int at = 0; at < word.length(); at++) {
      for (int size = word.length() > 2 ? 0 : 1; size <= 2 && at + size <= word.length(); size++) {
        int hash =
            WordFilter.join(ofPrefix[at], ofSuffix[at + size], word.length() + 1 - at - size);
        Integer common = known.mayHold(hash) ? byPattern.get(pattern(word, at, size)) : null;
        if (common == null) {
          continue;
        }
        String meant = words.word(common);
        String printed = word.substring(at, at + size);
        String letter = meant.substring(at, at + 1);
        double weight = uses[common] * (size == 0 ? WEIGHT_OF_LOSS : 1);
        if (weight > most && !printed.contains(letter)) {
          most = weight;
          best =
              new Reading(
                  meant,
                  common,
                  size == 0 ? Confusion.LOST_LETTER : new Confusion(printed, letter));
        }
      }
    }
    for (int at = 1; at < word.length() - 1 && word.length() > 3; at++) {
      if (!known.mayHold(ofPrefix[at]) || !known.mayHold(ofSuffix[at])) {
        continue;
      }
      int left = words.find(word.substring(0, at));
      int right = words.find(word.substring(at));
      if (left != WordNumbers.ABSENT
          && right != WordNumbers.ABSENT
          && Math.min(uses[left], uses[right]) > most
          && (commonest.get(left) || (at > 1 && commonest.get(right)))) {
        int rarer = uses[left] < uses[right] ? left : right;
        most = uses[rarer];
        best = new Reading(words.word(left) + " " + words.word(right), rarer, Confusion.LOST_SPACE);
      }
    }
    return best;
  }
}
