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
    CLOSING;

    static Role of(String word) {
      if (word.equals(".") || word.startsWith("?") || word.startsWith("!")) {
        return STOP;
      }
      boolean closing = word.equals("''") || (word.length() == 1 && "\"')]}’”»".contains(word));
      return closing ? CLOSING : NONE;
    }
  }

  abstract Tokens<T> tokenize(String block);

  abstract Role roleOf(T word);

  /** Fills {@code tagged} for the sentence in {@code words} from {@code from} up to {@code to}. */
  abstract void decode(Tokens<T> words, int from, int to, Token[] tagged);

  final Tagged tag(String block) {
    Tokens<T> words = tokenize(block);
    Token[] tagged = new Token[words.count];
    for (int from = 0, to; from < words.count; from = to) {
      to = endOfSentence(words, from);
      decode(words, from, to, tagged);
    }
    return new Tagged(tagged, words.starts, words.ends);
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
        && roleOf(words.get(end)) != Role.NONE) {
      end++;
    }
    return end;
  }
}
