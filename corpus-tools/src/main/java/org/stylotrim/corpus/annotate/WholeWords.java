package org.stylotrim.corpus.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.annotate.TokenSequence.Gap;
import org.stylotrim.corpus.annotate.TokenType.Kind;

/**
 * Makes one word again of what a user lists as one and the tokenizer has split: "don't", "cannot",
 * "well-known", "l'homme". The first piece becomes the word, and the others are no words. So every
 * token keeps its position.
 */
final class WholeWords {
  /** As many as "mother-in-law's" has. */
  private static final int MOST_PIECES = 6;

  private final TokenSequence tokens;
  private final List<TokenType> types;
  private final int[] ids;
  private final Map<TokenType, Integer> added = new HashMap<>();

  private WholeWords(TokenSequence tokens) {
    this.tokens = tokens;
    types = new ArrayList<>(tokens.types());
    ids = tokens.ids().clone();
  }

  static TokenSequence join(TokenSequence tokens, Set<String> forms) {
    WholeWords words = new WholeWords(tokens);
    for (int at = 0; at < tokens.length(); ) {
      at = words.joinLongest(at, forms);
    }
    int[] numbers = Arrays.copyOf(tokens.numbers(), words.types.size());
    words.added.forEach((type, id) -> numbers[id] = tokens.vocabulary().numberOf(type));
    return words.added.isEmpty() ? tokens : tokens.retyped(numbers, words.ids);
  }

  /** Returns the position after the word that starts at {@code from}. */
  private int joinLongest(int from, Set<String> forms) {
    int to = from + 1;
    while (to < Math.min(ids.length, from + MOST_PIECES) && tokens.gap(to) == Gap.NONE) {
      to++;
    }
    for (; to > from + 1; to--) {
      if (type(from).kind() == Kind.WORD && type(to - 1).kind() == Kind.WORD) {
        StringBuilder form = new StringBuilder();
        for (int at = from; at < to; at++) {
          form.append(type(at).form());
        }
        if (forms.contains(form.toString())) {
          for (int at = from; at < to; at++) {
            retype(at, at == from ? form.toString() : "");
          }
          return to;
        }
      }
    }
    return from + 1;
  }

  private void retype(int at, String form) {
    TokenType piece = type(at);
    Kind kind = form.isEmpty() ? Kind.OTHER : Kind.WORD;
    ids[at] =
        added.computeIfAbsent(
            new TokenType(piece.text(), form, form, piece.tag(), kind),
            type -> {
              types.add(type);
              return types.size() - 1;
            });
  }

  private TokenType type(int at) {
    return types.get(ids[at]);
  }
}
