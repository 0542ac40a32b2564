package org.stylotrim.corpus.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;

/** Numbers tokens for a tagger, and finds them again. */
final class Numbering implements ToIntFunction<Token> {
  private final Map<Token, Integer> numbers = new HashMap<>();
  private final List<Token> tokens = new ArrayList<>();

  @Override
  public synchronized int applyAsInt(Token token) {
    if (numbers.putIfAbsent(token, tokens.size()) == null) {
      tokens.add(token);
    }
    return numbers.get(token);
  }

  synchronized List<Token> tokens(Tagged block) {
    return Arrays.stream(block.numbers()).mapToObj(tokens::get).toList();
  }
}
