package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.table.Family;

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
  private final TypeCodes symbolOfType;

  /** Without punctuation among the families, the tokens on either side of a mark are neighbours. */
  MaskedPairs(List<String> unmasked, Set<Family> counted, Set<String> stopWords) {
    punctuation = counted.contains(Family.PUNCTUATION);
    for (String form : unmasked) {
      symbolOfForm.put(form, symbols.size());
      symbols.add(form);
    }
    symbolOfType =
        new TypeCodes(
            tokens -> {
              Set<String> folded = tokens.fold(stopWords);
              return type -> symbolOf(type, folded);
            });
  }

  static boolean isMask(String form) {
    return form.equals(ANY_WORD) || form.equals(ANY_NUMBER);
  }

  /** Every code is less than this. */
  int size() {
    return 1 + symbols.size() * symbols.size();
  }

  /** The code of each token's pair, or 0 if it has none. */
  int[] codes(TokenSequence tokens) {
    int[] symbolOfId = symbolOfType.of(tokens);
    int[] ids = tokens.ids();
    int[] codes = new int[ids.length];
    int width = symbols.size();
    int previous = PASSED_OVER;
    for (int i = 0; i < ids.length; i++) {
      int symbol = symbolOfId[ids[i]];
      if (symbol != PASSED_OVER) {
        codes[i] = previous == PASSED_OVER ? 0 : 1 + previous * width + symbol;
        previous = symbol;
      }
    }
    return codes;
  }

  /** The column of each code, from those of pairs by name. */
  int[] columns(Map<String, Integer> columnOfName) {
    int[] columns = new int[size()];
    Arrays.fill(columns, Families.NONE);
    Map<String, Integer> all =
        new HashMap<>(Map.of(ANY_WORD, WORD_SYMBOL, ANY_NUMBER, NUMBER_SYMBOL));
    all.putAll(symbolOfForm);
    columnOfName.forEach(
        (name, column) -> {
          // A form may hold a space too.
          for (int at = name.indexOf(' '); at >= 0; at = name.indexOf(' ', at + 1)) {
            Integer first = all.get(name.substring(0, at));
            Integer second = all.get(name.substring(at + 1));
            if (first != null && second != null) {
              columns[1 + first * symbols.size() + second] = column;
            }
          }
        });
    return columns;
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

  String name(int code) {
    return symbols.get((code - 1) / symbols.size())
        + " "
        + symbols.get((code - 1) % symbols.size());
  }
}
