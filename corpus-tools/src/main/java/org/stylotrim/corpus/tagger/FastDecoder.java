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

  FastDecoder(Model model, ToIntFunction<Token> numbering) {
    this.model = model;
    this.numbering = numbering;
    search = new Viterbi(model);
  }

  @Override
  Tokens tokenize(String block, Lexicon lexicon) {
    return tokenizer.tokenize(block, lexicon);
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
