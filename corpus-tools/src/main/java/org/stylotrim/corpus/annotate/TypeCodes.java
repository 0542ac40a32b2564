package org.stylotrim.corpus.annotate;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** An int for each type, which is worked out once for all the texts that have it. Thread-safe. */
public final class TypeCodes {
  private final Object name;
  private final Function<TokenSequence, ToIntFunction<TokenType>> rule;

  /**
   * {@code rule} is asked on any thread, and perhaps more than once. Of the text it may heed only
   * the language, the folding and whether it is tagged.
   */
  public TypeCodes(Function<TokenSequence, ToIntFunction<TokenType>> rule) {
    this(new Object(), rule);
  }

  /** Those with equal names share their codes, for as long as the first name is in use. */
  TypeCodes(Object name, Function<TokenSequence, ToIntFunction<TokenType>> rule) {
    this.name = name;
    this.rule = rule;
  }

  /** The code of each of a text's {@link TokenSequence#types}, in a new array. */
  public int[] of(TokenSequence tokens) {
    int[] numbers = tokens.numbers();
    // Noted with the sign bit flipped, so that 0 is no code.
    int[] known = tokens.vocabulary().codes(name, tokens.folding());
    int[] codes = new int[numbers.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = known[numbers[i]] ^ Integer.MIN_VALUE;
    }
    int i = unknownFrom(codes, 0);
    if (i < codes.length) {
      ToIntFunction<TokenType> code = rule.apply(tokens);
      for (List<TokenType> types = tokens.types();
          i < codes.length;
          i = unknownFrom(codes, i + 1)) {
        codes[i] = code.applyAsInt(types.get(i));
        known[numbers[i]] = codes[i] ^ Integer.MIN_VALUE;
      }
    }
    return codes;
  }

  private static int unknownFrom(int[] codes, int from) {
    int at = from;
    while (at < codes.length && codes[at] != Integer.MIN_VALUE) {
      at++;
    }
    return at;
  }
}
