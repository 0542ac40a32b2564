package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;

/**
 * The features of one family in one text, at most one to a token.
 *
 * @param names the distinct features
 * @param codes one for each token
 * @param nameOfCode for each code, an index into {@code names}, or {@link #NONE}
 */
record Layer(List<String> names, int[] codes, int[] nameOfCode) {
  static final int NONE = -1;

  /** Features that depend on their token alone, which has none where the function gives null. */
  static Layer ofTypes(TokenSequence tokens, Function<TokenType, @Nullable String> feature) {
    List<String> names = new ArrayList<>();
    Map<String, Integer> indices = new HashMap<>();
    int[] nameOfType = new int[tokens.types().size()];
    for (int type = 0; type < nameOfType.length; type++) {
      String name = feature.apply(tokens.types().get(type));
      Integer index = name == null ? Integer.valueOf(NONE) : indices.get(name);
      if (index == null) {
        index = names.size();
        indices.put(name, index);
        names.add(name);
      }
      nameOfType[type] = index;
    }
    return new Layer(names, tokens.ids(), nameOfType);
  }

  /** How often each of the names occurs. */
  double[] totals() {
    int[] ofCode = new int[nameOfCode.length];
    for (int code : codes) {
      ofCode[code]++;
    }
    double[] totals = new double[names.size()];
    for (int code = 0; code < ofCode.length; code++) {
      if (nameOfCode[code] != NONE) {
        totals[nameOfCode[code]] += ofCode[code];
      }
    }
    return totals;
  }
}
