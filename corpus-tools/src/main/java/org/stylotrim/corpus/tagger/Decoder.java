package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;

/**
 * Tokenizes a block, finds its sentences and tags them. An instance serves one thread at a time.
 */
abstract class Decoder {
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

  /** Makes the tokens of the block. They last until the next call. */
  abstract Tokens tokenize(String block, Lexicon lexicon);

  /** Fills {@code numbers} for the sentence from {@code from} up to {@code to}. */
  abstract void decode(WordType[] words, int from, int to, int[] numbers);

  final Tagged tag(String block, Lexicon lexicon) {
    Tokens tokens = tokenize(block, lexicon);
    mendContractions(tokens, lexicon);
    int[] numbers = new int[tokens.count];
    for (int from = 0, to; from < tokens.count; from = to) {
      to = endOfSentence(tokens, from);
      decode(tokens.words, from, to, numbers);
    }
    return new Tagged(
        numbers,
        Arrays.copyOf(tokens.starts, tokens.count),
        Arrays.copyOf(tokens.ends, tokens.count));
  }

  /** The tokenizer takes every "n't" for a negation, and so cuts "upon't" after "upo". */
  private static void mendContractions(Tokens tokens, Lexicon lexicon) {
    for (int i = negationFrom(tokens, 1); i < tokens.count; i = negationFrom(tokens, i + 1)) {
      WordType[] words = tokens.words;
      String ending = words[i].word;
      String stem = words[i - 1].word;
      if (tokens.starts[i] == tokens.ends[i - 1]
          && Contractions.endsInIt(stem, i + 1 < tokens.count ? words[i + 1].word : "")) {
        words[i - 1] = lexicon.typeOf(stem + ending.charAt(0));
        words[i] = lexicon.typeOf(ending.substring(1));
        tokens.ends[i - 1]++;
        tokens.starts[i]++;
      }
    }
  }

  private static int negationFrom(Tokens tokens, int from) {
    int at = from;
    while (at < tokens.count && tokens.words[at].role != Role.NEGATION) {
      at++;
    }
    return at;
  }

  /**
   * A sentence ends after a stop and any stops or closing marks that touch it. Line breaks play no
   * part, so that the layout of an edition cannot change a tag.
   */
  private static int endOfSentence(Tokens tokens, int from) {
    WordType[] words = tokens.words;
    int limit = Math.min(tokens.count, from + LONGEST_SENTENCE);
    int end = from + 1;
    while (end < limit && words[end - 1].role != Role.STOP) {
      end++;
    }
    while (end < limit
        && tokens.starts[end] == tokens.ends[end - 1]
        && (words[end].role == Role.STOP || words[end].role == Role.CLOSING)) {
      end++;
    }
    return end;
  }
}
