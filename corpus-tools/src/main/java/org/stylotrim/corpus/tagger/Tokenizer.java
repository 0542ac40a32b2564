package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.ling.HasWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.process.PTBTokenizer;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** CoreNLP's tokenizer, which is slow to set up and so serves many texts. Not thread-safe. */
final class Tokenizer {
  /** CoreNLP's defaults for English, except that it keeps no white space and logs nothing. */
  private static final String OPTIONS =
      "invertible=false,untokenizable=noneDelete,americanize=false,splitHyphenated=true,"
          + "splitForwardSlash=true,splitAssimilations=true,normalizeParentheses=false,"
          + "normalizeOtherBrackets=false,quotes=not_cp1252,dashes=not_cp1252,ellipses=not_cp1252";

  /** The tokenizer wants an object for each token; we have noted the token by then. */
  private static final HasWord NOTED = new Word("");

  private final PTBTokenizer<HasWord> tokenizer;
  private final Consumer<Reader> restart;
  private ObjIntConsumer<String> found = (word, start) -> {};
  private int end;

  Tokenizer() {
    tokenizer =
        new PTBTokenizer<>(
            new StringReader(""),
            (word, start, length) -> {
              end = start + length;
              found.accept(word, start);
              return NOTED;
            },
            OPTIONS);
    restart = CoreNlpInternals.restart(tokenizer);
  }

  /** Fills {@code tokens} with the words and marks of a text, and returns it. */
  Tokens tokenize(String text, Lexicon lexicon, Tokens tokens) {
    tokens.count = 0;
    found = (word, start) -> tokens.add(lexicon.typeOf(word), start, end);
    restart.accept(new StringReader(text));
    while (tokenizer.hasNext()) {
      tokenizer.next();
    }
    return tokens;
  }
}
