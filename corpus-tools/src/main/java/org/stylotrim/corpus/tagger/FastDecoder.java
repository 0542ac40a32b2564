package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.Morphology;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Hands each sentence of cached word types to the search, and numbers the tokens that it picks. */
final class FastDecoder extends Decoder {
  private final Model model;
  private final ToIntFunction<Token> numbering;
  private final RunTokenizer tokenizer = new RunTokenizer();
  private final Viterbi search;
  private final Morphology morphology = new Morphology();

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private double fetched;

  FastDecoder(Model model, ToIntFunction<Token> numbering) {
    this.model = model;
    this.numbering = numbering;
    search = new Viterbi(model);
  }

  @Override
  Tokens tokenize(String block, Lexicon lexicon) {
    Tokens tokens = tokenizer.tokenize(block, lexicon);
    fetch(tokens.words, tokens.count);
    return tokens;
  }

  /**
   * Reads what decoding will need of a block's words. Here the processor waits for many at once;
   * there it would wait for each in turn, for longer than the arithmetic takes.
   */
  private void fetch(WordType[] words, int count) {
    double[] factors = model.factors;
    double sum = 0;
    long others = 0;
    for (int i = 0; i < count; i++) {
      WordType word = words[i];
      long[] rows = word.rows;
      sum += factors[word.onNext] + factors[word.onPrevious];
      others +=
          rows[0] + rows[7] + rows[14] + rows[20] + word.candidates.length + word.numbers.length;
    }
    fetched = sum + others;
  }

  @Override
  void decode(WordType[] words, int from, int to, int[] numbers) {
    int[] best = search.bestCandidates(words, from, to);
    for (int i = from; i < to; i++) {
      int number = words[i].numbers[best[i - from]];
      numbers[i] = number != WordType.UNNUMBERED ? number : number(words[i], best[i - from]);
    }
  }

  /** Numbers a word with one of its candidates. A lemma depends on nothing else. */
  private int number(WordType word, int candidate) {
    // The lemmatizer ignores case, and would lower it by the default locale.
    String lowerCase = word.word.toLowerCase(Locale.ROOT);
    String tag = model.tag(word.candidates[candidate]);
    String lemma = morphology.lemma(lowerCase, tag);
    lemma = lemma == null ? lowerCase : lemma.toLowerCase(Locale.ROOT);
    word.numbers[candidate] = numbering.applyAsInt(new Token(word.word, tag, lemma));
    return word.numbers[candidate];
  }
}
