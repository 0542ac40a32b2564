package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.ling.HasWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.process.PTBTokenizer;
import java.io.StringReader;

/** CoreNLP's tokenizer. */
final class Tokenizer {
  /** CoreNLP's defaults for English, except that it keeps no white space and logs nothing. */
  private static final String OPTIONS =
      "invertible=false,untokenizable=noneDelete,americanize=false,splitHyphenated=true,"
          + "splitForwardSlash=true,splitAssimilations=true,normalizeParentheses=false,"
          + "normalizeOtherBrackets=false,quotes=not_cp1252,dashes=not_cp1252,ellipses=not_cp1252";

  /** The tokenizer wants an object for each token; we have noted the token by then. */
  private static final HasWord NOTED = new Word("");

  private Tokenizer() {}

  /** Fills {@code tokens} with the words and marks of a text, and returns it. */
  static Tokens tokenize(String text, Lexicon lexicon, Tokens tokens) {
    tokens.count = 0;
    PTBTokenizer<HasWord> tokenizer =
        new PTBTokenizer<>(
            new StringReader(text),
            (word, start, length) -> {
              tokens.add(lexicon.typeOf(word), start, start + length);
              return NOTED;
            },
            OPTIONS);
    while (tokenizer.hasNext()) {
      tokenizer.next();
    }
    return tokens;
  }
}
