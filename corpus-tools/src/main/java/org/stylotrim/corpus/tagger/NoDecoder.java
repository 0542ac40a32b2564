package org.stylotrim.corpus.tagger;

import java.util.Locale;
import java.util.function.ToIntFunction;

/** Gives each token the tag X, and itself for a lemma. It needs no model. */
final class NoDecoder extends Decoder {
  private final RunTokenizer tokenizer = new RunTokenizer();
  private final ToIntFunction<Token> numbering;

  NoDecoder(ToIntFunction<Token> numbering) {
    this.numbering = numbering;
  }

  @Override
  Tokens tokenize(String block, Lexicon lexicon) {
    return tokenizer.tokenize(block, lexicon);
  }

  @Override
  void decode(WordType[] words, int from, int to, int[] numbers) {
    for (int i = from; i < to; i++) {
      int number = words[i].numbers[0];
      numbers[i] = number != WordType.UNNUMBERED ? number : number(words[i]);
    }
  }

  private int number(WordType type) {
    Token token = new Token(type.word, "X", type.word.toLowerCase(Locale.ROOT));
    type.numbers[0] = numbering.applyAsInt(token);
    return type.numbers[0];
  }
}
