package org.stylotrim.corpus.annotate;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.tagger.Token;

/**
 * Remembers a number for the tokens seen lately. The fast tagger returns one object for each word
 * and tag, so a look-up by identity nearly always hits, and it reads no string.
 */
final class TokenIndices {
  private final ToIntFunction<Token> compute;
  private final @Nullable Token[] tokens;
  private final int[] indices;

  TokenIndices(int characters, ToIntFunction<Token> compute) {
    this.compute = compute;
    int slots = Integer.highestOneBit(Math.min(1 << 16, characters / 2 + 1));
    tokens = new Token[slots];
    indices = new int[slots];
  }

  @SuppressWarnings("ReferenceEquality")
  int of(Token token, int hash) {
    int slot = (hash ^ hash >>> 16) & (tokens.length - 1);
    if (tokens[slot] != token) {
      indices[slot] = compute.applyAsInt(token);
      tokens[slot] = token;
    }
    return indices[slot];
  }
}
