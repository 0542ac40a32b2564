package org.stylotrim.corpus.tagger;

import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;

/**
 * Tokenizes a block, finds its sentences and tags them. An instance serves one thread at a time.
 *
 * @param <T> how the decoder stands for a word
 */
abstract class Decoder<T> {
  /** A longer sentence is a list or has lost its punctuation. Cutting it bounds the search. */
  static final int LONGEST_SENTENCE = 1_000;

  /** The part that a token plays at the end of a sentence. */
  enum Role {
    NONE,
    STOP,
    CLOSING,
    /** Plays none, but may have to be joined to the word before. */
    NEGATION;

    static Role of(String word) {
      if (word.equals(".") || word.startsWith("?") || word.startsWith("!")) {
        return STOP;
      }
      boolean closing = word.equals("''") || (word.length() == 1 && "\"')]}’”»".contains(word));
      return closing ? CLOSING : word.equalsIgnoreCase("n't") ? NEGATION : NONE;
    }
  }

  abstract Tokens<T> tokenize(String block);

  abstract Role roleOf(T word);

  abstract String textOf(T word);

  abstract T wordOf(String text);

  /** Fills {@code tagged} for the sentence in {@code words} from {@code from} up to {@code to}. */
  abstract void decode(Tokens<T> words, int from, int to, Tagged tagged);

  final Tagged tag(String block) {
    Tokens<T> words = tokenize(block);
    mendContractions(words);
    Tagged tagged =
        new Tagged(new Token[words.count], new int[words.count], words.starts, words.ends);
    for (int from = 0, to; from < words.count; from = to) {
      to = endOfSentence(words, from);
      decode(words, from, to, tagged);
    }
    return tagged;
  }

  /** The tokenizer takes every "n't" for a negation, and so cuts "upon't" after "upo". */
  private void mendContractions(Tokens<T> words) {
    for (int i = 1; i < words.count; i++) {
      if (words.starts[i] == words.ends[i - 1] && roleOf(words.get(i)) == Role.NEGATION) {
        String ending = textOf(words.get(i));
        String stem = textOf(words.get(i - 1));
        String next = i + 1 < words.count ? textOf(words.get(i + 1)) : "";
        if (Contractions.endsInIt(stem, next)) {
          words.set(i - 1, wordOf(stem + ending.charAt(0)));
          words.set(i, wordOf(ending.substring(1)));
          words.ends[i - 1]++;
          words.starts[i]++;
        }
      }
    }
  }

  /**
   * A sentence ends after a stop and any stops or closing marks that touch it. Line breaks play no
   * part, so that the layout of an edition cannot change a tag.
   */
  private int endOfSentence(Tokens<T> words, int from) {
    int limit = Math.min(words.count, from + LONGEST_SENTENCE);
    int end = from + 1;
    while (end < limit && roleOf(words.get(end - 1)) != Role.STOP) {
      end++;
    }
    while (end < limit
        && words.starts[end] == words.ends[end - 1]
        && (roleOf(words.get(end)) == Role.STOP || roleOf(words.get(end)) == Role.CLOSING)) {
      end++;
    }
    return end;
  }
}
