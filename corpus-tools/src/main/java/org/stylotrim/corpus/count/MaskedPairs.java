package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;

/**
 * Pairs of neighbouring tokens in which all but the commonest are masked, so that they show how a
 * sentence is built and not what it is about: "of the", "the *", "* ,". Masking follows Stamatatos,
 * Authorship Attribution Using Text Distortion (EACL 2017). A pair belongs to its second token.
 * Thread-safe.
 */
final class MaskedPairs {
  static final String ANY_WORD = "*";
  static final String ANY_NUMBER = "#";

  private static final int WORD_SYMBOL = 0;
  private static final int NUMBER_SYMBOL = 1;
  private static final int PASSED_OVER = -1;

  private final List<String> symbols = new ArrayList<>(List.of(ANY_WORD, ANY_NUMBER));
  private final Map<String, Integer> symbolOfForm = new HashMap<>();
  private final boolean punctuation;

  /** One string for each pair, for all texts. Two threads may both make it, which is harmless. */
  private final @Nullable String[] names;

  /** Without {@code punctuation}, the tokens on either side of a mark are neighbours. */
  MaskedPairs(List<String> unmasked, boolean punctuation) {
    this.punctuation = punctuation;
    for (String form : unmasked) {
      symbolOfForm.put(form, symbols.size());
      symbols.add(form);
    }
    names = new String[symbols.size() * symbols.size()];
  }

  static boolean isMask(String form) {
    return form.equals(ANY_WORD) || form.equals(ANY_NUMBER);
  }

  Layer layer(TokenSequence tokens, Set<String> stopWords) {
    int[] symbolOfType = new int[tokens.types().size()];
    for (int type = 0; type < symbolOfType.length; type++) {
      symbolOfType[type] = symbolOf(tokens.types().get(type), stopWords);
    }
    // Code 0 is no pair, and code c the name c - 1.
    List<String> found = new ArrayList<>();
    int[] codeOfPair = new int[names.length];
    int[] ids = tokens.ids();
    int[] codes = new int[ids.length];
    int width = symbols.size();
    int previous = PASSED_OVER;
    for (int i = 0; i < ids.length; i++) {
      int symbol = symbolOfType[ids[i]];
      if (symbol == PASSED_OVER) {
        continue;
      }
      if (previous != PASSED_OVER) {
        int pair = previous * width + symbol;
        if (codeOfPair[pair] == 0) {
          found.add(name(pair));
          codeOfPair[pair] = found.size();
        }
        codes[i] = codeOfPair[pair];
      }
      previous = symbol;
    }
    int[] nameOfCode = new int[found.size() + 1];
    Arrays.setAll(nameOfCode, code -> code == 0 ? Layer.NONE : code - 1);
    return new Layer(found, codes, nameOfCode);
  }

  private int symbolOf(TokenType type, Set<String> stopWords) {
    if (type.kind() == TokenType.Kind.NUMBER) {
      return NUMBER_SYMBOL;
    }
    boolean stopped = type.isAmong(stopWords);
    if (type.kind() == TokenType.Kind.PUNCTUATION && (!punctuation || stopped)) {
      return PASSED_OVER;
    }
    return stopped ? WORD_SYMBOL : symbolOfForm.getOrDefault(type.form(), WORD_SYMBOL);
  }

  private String name(int pair) {
    String name = names[pair];
    if (name == null) {
      name = symbols.get(pair / symbols.size()) + " " + symbols.get(pair % symbols.size());
      names[pair] = name;
    }
    return name;
  }
}
